// A rule of our own, since the usual plugins pass over imports of types, which tangle files just as much.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";

const ENDINGS = [".ts", ".tsx", "/index.ts", "/index.tsx"];
const known = new Map();

/** The project's own files that a text imports, each with the place of its import. */
function importsIn(file, text) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const target =
      fileName.startsWith(".") && ENDINGS.map((end) => join(dirname(file), fileName) + end).find(existsSync);
    return target ? [{ target, pos }] : [];
  });
}

function importsOf(file) {
  if (!known.has(file)) known.set(file, importsIn(file, readFileSync(file, "utf8")));
  return known.get(file);
}

/** The shortest chain of imports from one file to another, if there is one. */
function chain(from, to) {
  const reached = new Map([[from, [from]]]);
  for (const [file, path] of reached) {
    if (file === to) return path;
    for (const { target } of importsOf(file))
      if (!reached.has(target)) reached.set(target, [...path, target]);
  }
}

export const noImportCircle = {
  create: ({ filename, sourceCode, cwd, report }) => ({
    Program() {
      known.set(filename, importsIn(filename, sourceCode.text));
      for (const { target, pos } of importsOf(filename)) {
        const circle = chain(target, filename)?.map((file) => relative(cwd, file));
        if (circle) {
          report({
            loc: sourceCode.getLocFromIndex(pos),
            message: `A circle of imports: ${circle.join(" > ")}`,
          });
        }
      }
    },
  }),
};
