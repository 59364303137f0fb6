import { isUtf8 } from "node:buffer";
import type { Notice } from "../../model/notice";
import { fileError } from "./file-error";

export interface DecodedText {
  text: string;
  notices: Notice[];
}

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
  const encoding = evidentEncoding(bytes) ?? named ?? (isUtf8(bytes) ? "utf-8" : undefined);
  const text = decode(path, bytes, encoding ?? "windows-1252");
  if (text.includes("\0")) {
    const message = `This is not text, or it is UTF-32. Give an .xlsx, .csv or .json file. ${SAVE_AS}`;
    throw fileError(path, "not-text", message);
  }
  const message =
    "The file is not UTF-8, so it was read as Windows-1252. If names look wrong, give --encoding.";
  return { text, notices: encoding ? [] : [{ code: "encoding-assumed", message }] };
}

function decode(path: string, bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Outside a stream, Node 20 takes Windows-1252 for Latin-1 and loses the euro sign and the dashes.
    const stream = decoder.encoding !== "utf-8";
    return decoder.decode(bytes, { stream }) + decoder.decode();
  } catch {
    throw fileError(path, "bad-encoding", `The file is not valid ${decoder.encoding} text. ${SAVE_AS}`);
  }
}
