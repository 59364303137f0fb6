import Sequencer from "@jest/test-sequencer";

const isSlow = ({ path }) => /[\\/](e2e|deployment)[\\/]/.test(path);

/** The slow suites go first, so that no core ends alone. Jest learns which they are only from an earlier run. */
export default class extends (Sequencer.default ?? Sequencer) {
  sort(tests) {
    return super.sort(tests).sort((a, b) => isSlow(b) - isSlow(a));
  }
}
