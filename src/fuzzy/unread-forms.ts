import { plainText } from "./numeral";

const BY_POINTS: Record<number, string> = {
  5: "pentagonal",
  6: "hexagonal",
  7: "heptagonal",
  8: "octagonal",
};

/** The name of the kind of fuzzy number that a text looks like, where it is one that we do not read. */
export function unreadForm(text: string): string | undefined {
  const plain = plainText(text);
  if (!/^[([<{][-+\d.,;' ()[\]<>{}]*$/.test(plain)) return undefined;
  const groups = plain.split(/[;()[\]<>{}]/).flatMap((group) => {
    const points = group.match(/[\d.]+/g);
    return points ? [points.map(Number)] : [];
  });
  const [first = [], ...rest] = groups;
  const degrees = rest.flat();
  if (first.length < 3) return undefined;
  if (degrees.length === 3 && degrees.every((degree) => degree <= 1)) return "a neutrosophic number";
  if (rest.filter((group) => group.length >= 3).length > 1) return "a neutrosophic number";
  if (degrees.length > 1) return "an intuitionistic fuzzy number";
  const shape = BY_POINTS[first.length];
  return shape && `${shape === "octagonal" ? "an" : "a"} ${shape} fuzzy number`;
}
