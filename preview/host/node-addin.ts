import { AsyncLocalStorage } from "node:async_hooks";
import type { Host } from "./host";
import { NodePage } from "./node-page";
import { installShell } from "./protocol/shell";
import { Session, type SessionOptions } from "./session";
import type { User } from "./user";

export interface AddinOptions extends SessionOptions {
  /** Whose Excel it runs in; the host's first user by default. */
  user?: User;
}

const GLOBALS = ["Office", "Excel", "OfficeExtension", "CustomFunctions"];

const open: NodeAddin[] = [];
const current = new AsyncLocalStorage<NodeAddin>();

for (const name of GLOBALS) {
  const get = (): unknown => (current.getStore() ?? open.at(0))?.page.window[name];
  Object.defineProperty(globalThis, name, { configurable: true, get });
}

/** Microsoft's office.js, running in this process against a host. The first one open supplies the globals. */
export class NodeAddin {
  readonly page = new NodePage();
  readonly session: Session;

  constructor(host: Host, { user = host.user, ...options }: AddinOptions) {
    this.session = new Session(host.workbook, user.person, options, (messages) =>
      this.run(() => push(messages)),
    );
    const push = installShell(this.page.window, this.session.environment, this.session);
  }

  /** Runs work, and all that follows from it, with this instance's `Excel` and `Office` as the globals. */
  run<T>(work: () => T): T {
    return current.run(this, work);
  }

  /** Throws if the add-in asked for anything that the host does not model. */
  close(): void {
    if (open.includes(this)) open.splice(open.indexOf(this), 1);
    // While it is on, every promise in the process pays for it.
    if (open.length === 0) current.disable();
    this.page.close();
    this.session.close();
  }
}

export async function startAddin(host: Host, options: AddinOptions = {}): Promise<NodeAddin> {
  const addin = new NodeAddin(host, options);
  open.push(addin);
  await addin.run(() => {
    addin.page.loadOffice();
    return Office.onReady();
  });
  return addin;
}

/** For `afterEach`. */
export function closeAddins(): void {
  const errors: unknown[] = [];
  for (const addin of [...open]) {
    try {
      addin.close();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}
