import { fileError } from "./file-error";

export async function parseJson(path: string, text: string): Promise<unknown> {
  try {
    return JSON.parse(text);
  } catch {
    const { findMistake } = await import(/* webpackChunkName: "json-mistake" */ "./json-mistake");
    const { place, cause } = findMistake(text);
    throw fileError(path + place, "bad-json", `This is not valid JSON: ${cause}.`);
  }
}
