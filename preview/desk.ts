import type { ServerResponse } from "node:http";
import type { Message } from "./host/api/events";
import { builtFunctions } from "./host/built-addin";
import type { Host } from "./host/host";
import { Session } from "./host/session";
import { obey } from "./commands";
import { Cursor } from "./cursor";
import { viewOf } from "./view";
import type { Answer, Order } from "./view-types";

/** What the server tells an open page unasked. */
export type Notification = { type: "messages"; messages: Message[] } | { type: "changed" | "reopened" };

function notify(stream: ServerResponse, notification: Notification): void {
  stream.write(`data: ${JSON.stringify(notification)}\n\n`);
}

/** One open workbook, and the pages that show it. Each page runs an add-in of its own. */
export class Desk {
  readonly #cursor: Cursor;
  readonly #pages = new Map<string, { session: Session; stream: ServerResponse }>();

  constructor(
    readonly host: Host,
    readonly folder: string,
  ) {
    this.#cursor = new Cursor(host.user);
    host.workbook.listen(({ kind }) => kind === "settled" && this.#tellAll({ type: "changed" }));
  }

  #tellAll(notification: Notification): void {
    for (const { stream } of this.#pages.values()) notify(stream, notification);
  }

  /** The page's add-in lives as long as its stream. */
  connect(id: string, stream: ServerResponse): void {
    const { workbook, user } = this.host;
    const session = new Session(
      workbook,
      user.person,
      { functions: builtFunctions(this.folder) },
      (messages) => notify(stream, { type: "messages", messages }),
    );
    this.#pages.set(id, { session, stream });
    stream.writeHead(200, { "content-type": "text/event-stream", "cache-control": "no-store" });
    notify(stream, { type: "changed" });
    stream.once("close", () => {
      this.#pages.delete(id);
      try {
        session.close();
      } catch (gap) {
        console.error(String(gap));
      }
    });
  }

  session(id: string): Session | undefined {
    return this.#pages.get(id)?.session;
  }

  answer({ command, window }: Order): Answer {
    let refusal: string | undefined;
    try {
      obey(this.#cursor, command);
    } catch (error) {
      refusal = (error as Error).message;
    }
    return { view: viewOf(this.#cursor, window), refusal };
  }

  /** Has the pages load again, on the workbook that takes this one's place. */
  close(): void {
    this.#tellAll({ type: "reopened" });
  }
}
