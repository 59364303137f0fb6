import type { Style } from "./report";

// Neither writer can ask how wide a text is, so sizes are estimated, on the generous side.

/** In points; Excel allows no more. */
export const TALLEST_ROW = 409;
const BODY_SIZE = 11;
const WIDE = /[\p{Script=Han}\p{Script=Hangul}\u3000-\u30FF\uFF01-\uFF60\p{Emoji_Presentation}]/u;

function characterWidth(character: string): number {
  if (" .,:;'()ijlftrI-".includes(character)) return 0.6;
  if ("mwMW%@".includes(character)) return 1.6;
  if (character >= "A" && character <= "Z") return 1.2;
  return character > "~" && WIDE.test(character) ? 2.2 : 1.05;
}

/** In the unit of column widths: the width of a digit. */
export function textWidth(text: string): number {
  let width = 0;
  for (const character of text) width += characterWidth(character);
  return width;
}

function lineCount(paragraph: string, width: number): number {
  let lines = 1;
  let used = 0;
  for (const word of paragraph.split(" ")) {
    const length = textWidth(word);
    if (used > 0 && used + length > width) [lines, used] = [lines + 1, 0];
    const overflow = Math.max(0, Math.ceil(length / width) - 1);
    lines += overflow;
    used += length - overflow * width + characterWidth(" ");
  }
  return lines;
}

/** The height in points of a row that holds the text, wrapped to a width. */
export function wrappedHeight(
  text: string,
  width: number,
  { size = BODY_SIZE, bold, indent = 0 }: Style,
): number {
  const room = ((width - 1 - 2 * indent) * BODY_SIZE) / size / (bold ? 1.06 : 1);
  const lines = text.split("\n").reduce((sum, paragraph) => sum + lineCount(paragraph, room), 0);
  return Math.min(TALLEST_ROW, Math.ceil(lines * size * 1.33) + 2);
}
