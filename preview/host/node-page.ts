import { readFileSync } from "node:fs";
import { constants, createContext, runInContext, Script, type Context } from "node:vm";
import { OFFICE_CDN, officeFile } from "./office-js";

interface ScriptElement {
  src: string;
  onload?(): void;
  onerror?(): void;
}

const compiled = new Map<string, Script>();

/** The least of a browser page in which office.js runs. It has no network. */
export class NodePage {
  readonly window: Context;
  readonly #timers = new Set<NodeJS.Timeout>();
  #closed = false;

  constructor() {
    const head = { appendChild: (element: ScriptElement) => this.#later(() => this.#fetch(element)) };
    const scripts = [{ src: `${OFFICE_CDN}office.js` }];
    // An ordinary global object is much quicker than one that Node makes of ours.
    this.window = Object.assign(createContext(constants.DONT_CONTEXTIFY), {
      // What office.js hands to the code under test must pass `instanceof` there, as it would in a page.
      ...{ Array, Error, JSON, Promise },
      console,
      performance,
      setTimeout: this.#later.bind(this),
      clearTimeout,
      setInterval: () => 0,
      clearInterval: () => {},
      addEventListener: () => {},
      fetch: () => Promise.reject(new Error("The page has no network.")),
      name: "",
      history: {},
      navigator: { userAgent: "node" },
      location: { href: "https://localhost/", search: "", hash: "", protocol: "https:" },
      document: {
        readyState: "complete",
        head,
        addEventListener: () => {},
        createElement: () => ({ setAttribute: () => {} }),
        getElementById: () => null,
        getElementsByTagName: (tag: string) => (tag === "script" ? scripts : [head]),
      },
    });
    runInContext("var window = this, self = this, top = this, parent = this;", this.window);
    // And the other way round: office.js must take what JSON.parse gives it for an object.
    runInContext(
      "Object.defineProperty(Object, Symbol.hasInstance, { value: (x) => Object(x) === x });",
      this.window,
    );
  }

  loadOffice(): void {
    this.#fetch({ src: `${OFFICE_CDN}office.js` });
  }

  close(): void {
    this.#closed = true;
    this.#timers.forEach(clearTimeout);
  }

  #fetch(element: ScriptElement): void {
    const filename = officeFile(element.src);
    if (!filename) return element.onerror?.();
    const script = compiled.get(filename) ?? new Script(readFileSync(filename, "utf8"), { filename });
    compiled.set(filename, script);
    script.runInContext(this.window);
    element.onload?.();
  }

  #later(work: (...values: unknown[]) => void, delay = 0, ...values: unknown[]): NodeJS.Timeout | undefined {
    if (this.#closed) return undefined;
    const timer = setTimeout(() => {
      this.#timers.delete(timer);
      work(...values);
    }, delay);
    this.#timers.add(timer);
    return timer;
  }
}
