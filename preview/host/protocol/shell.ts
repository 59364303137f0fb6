import type { Message } from "../api/events";
import { THEMES, type Environment, type Theme } from "./environment";
import type { Reply } from "./wire";

/** The line from an add-in's page to its session, wherever that runs. */
export interface Line {
  execute(body: string, flags: number): Promise<Reply>;
  /** Reports something that the page asked of the shell and the host does not model. */
  unknown(what: string): void;
}

interface SafeArray {
  toArray(): unknown[];
  dimensions(): number;
}

interface OfficeInternals {
  OfficeExtension?: { CommonUtility: Record<string, unknown> };
  OSF: { _OfficeAppFactory: { getHostInfo(): { hostPlatform: string } } };
}

type Callback = (result: SafeArray) => void;

const EXECUTE_BATCH = 93;
const MESSAGES_EVENT = 33;
/** Messages, and the ribbon's commands, which office.js always asks for. */
const KNOWN_EVENTS = [MESSAGES_EVENT, 39];
const INTERNAL_ERROR = 5001;
const MOST_PENDING_BATCHES = 50;

function safeArray(items: unknown[]): SafeArray {
  return { toArray: () => items, dimensions: () => 1 };
}

function themeInfo(theme: Theme): string {
  const names = [
    "bodyBackgroundColor",
    "bodyForegroundColor",
    "controlBackgroundColor",
    "controlForegroundColor",
  ];
  return JSON.stringify(
    Object.fromEntries(names.map((name, i) => [name, parseInt(THEMES[theme][i].slice(1), 16)])),
  );
}

function controlContext({ locale, theme, requirementSets, hidden }: Environment, line: Line): object {
  return {
    GetAppType: () => 1,
    GetInitialDisplayMode: () => (hidden ? 1 : 2),
    GetSolutionRef: () => "ncpa",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetHostFullVersion: () => "16.0.17000.20000",
    GetAppUILocale: () => locale,
    GetAppDataLocale: () => locale,
    GetDocUrl: () => "Book1.xlsx",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 1,
    GetControlIntegrationLevel: () => 1,
    GetSolutionToken: () => "",
    GetSupportedMatrix: () => JSON.stringify(requirementSets),
    GetOfficeThemeInfo: () => themeInfo(theme),
    GetSettings: () => ({ Read: () => {}, Write: () => line.unknown("document settings") }),
  };
}

/**
 * Plays the Windows shell for office.js, which must load after this. Runs in the add-in's page.
 * Returns the function that hands it events and custom-function calls.
 */
export function installShell(
  window: object,
  environment: Environment,
  line: Line,
): (messages: Message[]) => void {
  const handlers = new Map<number, (id: number, payload: SafeArray) => void>();
  const succeed = (callback: Callback): void => void setTimeout(() => callback(safeArray([0])));
  const context = controlContext(environment, line);
  let pending = 0;
  const external = {
    // The last field asks for a shared runtime with custom functions.
    GetHostInfo: () => `Excel$Win32$16.01$${environment.locale}$$$disableLogging$3`,
    GetContext: () => {
      // By now office.js has loaded its Excel part, and can be told to refuse members newer than the declared sets.
      const { OfficeExtension, OSF } = window as OfficeInternals;
      if (OfficeExtension) OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
      // It still speaks as to Windows, but tells the add-in that this is the web.
      if (environment.platform === "web") OSF._OfficeAppFactory.getHostInfo().hostPlatform = "web";
      return context;
    },
    Execute: (id: number, [request]: unknown[][], callback: Callback) => {
      if (id !== EXECUTE_BATCH) {
        line.unknown(`the shell's method ${id}`);
        return callback(safeArray([INTERNAL_ERROR, ""]));
      }
      if (pending === MOST_PENDING_BATCHES) return callback(safeArray([INTERNAL_ERROR, ""]));
      pending++;
      void line
        .execute(request[4] as string, request[6] as number)
        .catch((): Reply => ({ status: INTERNAL_ERROR }))
        .finally(() => pending--)
        .then(({ status, body }) =>
          callback(safeArray([status, status ? "" : safeArray([200, safeArray([]), body])])),
        );
    },
    RegisterEvent: (
      id: number,
      _: string,
      handler: (id: number, payload: SafeArray) => void,
      callback: Callback,
    ) => {
      if (!KNOWN_EVENTS.includes(id)) line.unknown(`the shell's event ${id}`);
      handlers.set(id, handler);
      succeed(callback);
    },
    UnregisterEvent: (id: number, _: string, callback: Callback) => {
      handlers.delete(id);
      succeed(callback);
    },
  };
  Object.defineProperty(window, "external", { configurable: true, writable: true, value: external });
  return (messages) => handlers.get(MESSAGES_EVENT)?.(MESSAGES_EVENT, safeArray(messages.map(safeArray)));
}
