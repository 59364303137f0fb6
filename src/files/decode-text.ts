import { isUtf8 } from "node:buffer";
import type { Notice } from "../model/notice";
import { fileError } from "./file-error";

export interface DecodedText {
  text: string;
  notices: Notice[];
}

const UNREADABLE = "\ufffd";
const SAVE_AS = 'Save it as UTF-8 (in Excel, "CSV UTF-8").';

/** The encoding that a text's first bytes give away: by a byte-order mark, or by the zeros in UTF-16. */
export function evidentEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return "utf-8";
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0)) return "utf-16be";
  return undefined;
}

/** Text that is not Unicode is read in the `named` encoding, or else as Windows-1252, with a notice. */
export function decodeText(path: string, bytes: Uint8Array, named?: string): DecodedText {
  const encoding = evidentEncoding(bytes) ?? named ?? (isMostlyUtf8(bytes) ? "utf-8" : undefined);
  const text = decode(path, bytes, encoding ?? "windows-1252");
  if (text.includes("\0")) {
    const fact = "Here is a zero byte: the file is not text, or it is UTF-32 or damaged.";
    throw fileError(lineOf(path, text, "\0"), "not-text", `${fact} ${SAVE_AS}`);
  }
  const message =
    "The file is not UTF-8, so it was read as Windows-1252. If names look wrong, give --encoding.";
  return { text, notices: encoding ? [] : [{ code: "encoding-assumed", message }] };
}

/** One stray byte does not make a file Windows-1252: reading it so would garble all its other accents. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  if (isUtf8(bytes)) return true;
  const text = new TextDecoder().decode(bytes);
  let balance = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === UNREADABLE) balance--;
    else if (text.charCodeAt(at) > 127) balance++;
  }
  return balance > 0;
}

/** `path:line` of the first place where the character stands. */
function lineOf(path: string, text: string, character: string): string {
  const end = text.indexOf(character);
  let line = 1;
  for (let at = 0; at < end; at++) if (text[at] === "\n") line++;
  return `${path}:${line}`;
}

function decode(path: string, bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Outside a stream, Node 20 takes Windows-1252 for Latin-1 and loses the euro sign and the dashes.
    const stream = decoder.encoding !== "utf-8";
    return decoder.decode(bytes, { stream }) + decoder.decode();
  } catch {
    const place = lineOf(path, new TextDecoder(encoding).decode(bytes), UNREADABLE);
    const cure = "Retype the line and save the file as UTF-8, or name its encoding with --encoding.";
    throw fileError(place, "bad-encoding", `This line is not valid ${decoder.encoding} text. ${cure}`);
  }
}
