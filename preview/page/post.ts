/** Sends something to the preview's server. Throws with the server's words if it refuses. */
export async function post<T>(path: string, body: BodyInit): Promise<T> {
  const response = await fetch(path, { method: "POST", body }).catch(() => {
    throw new Error("The preview has stopped. Start it again, then reload this page.");
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

/** The event by which the pane's frame tells the page around it that the workbook changed. */
export const CHANGED = "workbook-changed";
