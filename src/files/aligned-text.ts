// Plain text whose columns are lined up with runs of spaces, as a report or an e-mail has them.

interface Field {
  text: string;
  start: number;
  end: number;
}

/** One space does not part two cells, and nor do any inside brackets. */
const FIELD = /(?:[([<][^()[\]<>]{1,200}[)\]>]|\S| (?=\S))+/g;

function fieldsOf(line: string): Field[] {
  return Array.from(line.matchAll(FIELD), ({ 0: found, index }) => {
    const text = found.trimStart();
    return { text, start: index + found.length - text.length, end: index + found.length };
  });
}

/** Where each column ends: fields that stand under one another share one. */
function columnEnds(lines: Field[][]): number[] {
  const ends: number[] = [];
  for (const { start, end } of lines.flat().sort((a, b) => a.start - b.start)) {
    if (ends.length > 0 && start < ends[ends.length - 1]) ends.push(Math.max(end, ends.pop()!));
    else ends.push(end);
  }
  return ends;
}

/** Cells go by where they stand, so that a gap stays a blank cell. In a ragged table they go in order. */
function tableRows(lines: Field[][]): string[][] {
  const ends = columnEnds(lines);
  const widest = lines.reduce((most, { length }) => Math.max(most, length), 0);
  const places = lines.map((fields) => {
    let column = 0;
    return fields.map(({ end }) => {
      while (ends[column] < end) column++;
      return column;
    });
  });
  const lined = ends.length === widest && places.every((columns) => new Set(columns).size === columns.length);
  return lines.map((fields, r) => {
    const blankCorner = fields[0].start > 1 && fields.length < widest;
    const cells: string[] = [];
    fields.forEach(({ text }, k) => (cells[lined ? places[r][k] : k + Number(blankCorner)] = text));
    return Array.from(cells, (cell = "") => cell);
  });
}

/** The same text with tabs between its cells. A blank line or a title parts two tables. */
export function withTabs(text: string): string {
  const rows: string[][][] = [];
  let table: Field[][] = [];
  for (const line of [...text.split("\n"), ""]) {
    const fields = fieldsOf(line);
    if (fields.length > 1) table.push(fields);
    else {
      rows.push(tableRows(table), [[line.trim()]]);
      table = [];
    }
  }
  return rows
    .flat()
    .slice(0, -1)
    .map((cells) => cells.join("\t"))
    .join("\n");
}
