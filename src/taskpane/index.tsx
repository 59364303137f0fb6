import { createRoot } from "react-dom/client";
import { paneShown } from "../excel/visibility";
import { App } from "./App";
import { Surface } from "./Surface";

const PATIENCE_MS = 15_000;
const NO_ANSWER =
  "Excel has not yet answered the add-in. A firewall or an ad blocker may be stopping Microsoft's office.js. " +
  "Allow it, then close the pane and open it again.";

const container = document.getElementById("root")!;

function say(text: string): void {
  container.querySelector("p")!.textContent = text;
}

async function start(info: { host: Office.HostType | null }): Promise<void> {
  if (!info.host) return say("This page is the task pane of NCPA for Excel. Open it from Excel's Home tab.");
  await paneShown(info);
  createRoot(container).render(
    <Surface>
      <App />
    </Surface>,
  );
}

if (typeof Office === "undefined") {
  say(
    "Microsoft's office.js could not be loaded. Check your connection, then close the pane and open it again.",
  );
} else {
  // If one of office.js's own files is blocked, it neither starts nor fails. It may also be merely slow.
  const patience = setTimeout(() => say(NO_ANSWER), PATIENCE_MS);
  void Office.onReady((info) => {
    clearTimeout(patience);
    void start(info);
  });
}
