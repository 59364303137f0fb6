import { environmentOf } from "../host/protocol/environment";
import { installShell } from "../host/protocol/shell";
import type { Reply } from "../host/protocol/wire";
import type { Notification } from "../desk";
import { CHANGED, post } from "./post";

// Runs in the pane's frame, before office.js. It holds the page's one stream from the server.

const page = crypto.randomUUID();
const stream = new EventSource(`/notifications?page=${page}`);
const connected = new Promise((resolve) => stream.addEventListener("open", resolve));

const push = installShell(window, environmentOf({}), {
  execute: (body, flags) => connected.then(() => post<Reply>(`/batch?page=${page}&flags=${flags}`, body)),
  unknown: (what) => console.error(`The preview does not model ${what}.`),
});

stream.addEventListener("message", ({ data }) => {
  const notification = JSON.parse(data) as Notification;
  if (notification.type === "messages") push(notification.messages);
  else if (notification.type === "changed") parent.dispatchEvent(new Event(CHANGED));
  else parent.location.reload();
});

// A stream that comes back is a new session, of which office.js knows nothing.
void connected.then(() => stream.addEventListener("open", () => parent.location.reload()));
