import { TestEnvironment } from "jest-environment-node";
import vm from "node:vm";

/**
 * Jest's own environment, but with an ordinary global object. Jest puts a proxy there, through which each use of
 * `Math` or `Infinity` must pass, and the solvers then run several times slower.
 */
export default class extends TestEnvironment {
  constructor(...settings) {
    const { createContext } = vm;
    vm.createContext = () => createContext(vm.constants.DONT_CONTEXTIFY);
    try {
      super(...settings);
    } finally {
      vm.createContext = createContext;
    }
  }
}
