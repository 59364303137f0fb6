import type { Message } from "../../../preview/host/api/events";
import type { Environment } from "../../../preview/host/protocol/environment";
import { installShell, type Line } from "../../../preview/host/protocol/shell";

/** What the harness puts on the page's window, and what this script, which runs there first, adds. */
export interface ShellWindow {
  hostEnvironment: Environment;
  hostExecute: Line["execute"];
  hostUnknown: Line["unknown"];
  hostPush(messages: Message[]): void;
}

const page = window as unknown as ShellWindow;
page.hostPush = installShell(window, page.hostEnvironment, {
  execute: (body, flags) => page.hostExecute(body, flags),
  unknown: (what) => page.hostUnknown(what),
});
