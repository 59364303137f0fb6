/** Spells out the characters with which a name could steer a terminal, break a line or reverse its direction. */
export function harmless(text: string): string {
  return text.replace(
    /[\p{Control}\p{Bidi_Control}\p{Surrogate}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Lines that may hold a user's text, ready for a terminal. */
export function harmlessLines(lines: string[]): string {
  return lines.map((line) => `${harmless(line)}\n`).join("");
}
