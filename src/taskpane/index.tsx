import { createRoot } from "react-dom/client";
import { App } from "./App";
import { Surface } from "./Surface";

const container = document.getElementById("root")!;

function say(text: string): void {
  container.querySelector("p")!.textContent = text;
}

function start({ host }: { host: Office.HostType | null }): void {
  if (!host) return say("This page is the task pane of NCPA for Excel. Open it from Excel's Home tab.");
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
  void Office.onReady(start);
}
