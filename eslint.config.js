import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import typescript from "typescript-eslint";
import { noImportCircle } from "./scripts/no-import-circle.js";

// The data goes one way: a folder imports only those before it, and the doors never import each other.
const layers = [
  "fuzzy",
  "model",
  "solver",
  "methods",
  "analysis",
  "cells",
  "report",
  "read",
  "stored",
  "examples",
  "arguments",
  "files",
  "worker",
  "excel",
];
const doors = ["functions", "taskpane", "cli"];

const layerRules = [...layers, ...doors].map((folder, index) => {
  const barred = [...layers.slice(index + 1), ...doors, "preview", "test"].filter(
    (other) => other !== folder,
  );
  const pattern = {
    regex: `^(\\.\\./)+(${barred.join("|")})(/|$)`,
    message: `src/${folder} may import only the folders before it (docs/architecture.md).`,
  };
  return {
    files: [`src/${folder}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns: [pattern] }],
      "no-restricted-syntax": [
        "error",
        {
          selector: `ImportExpression[source.value=/${pattern.regex.replaceAll("/", "\\x2f")}/]`,
          message: pattern.message,
        },
        {
          selector: String.raw`Literal[regex.pattern=/\(\?<[=!]/], Literal[value=/\(\?<[=!]/], TemplateElement[value.raw=/\(\?<[=!]/]`,
          message: "Safari before 16.4 cannot parse a lookbehind.",
        },
      ],
    },
  };
});

// The build checks syntax against the oldest engines (scripts/build/oldest-engine.js). These are the members.
const tooNew = [
  ...["toSorted", "toReversed", "toSpliced", "groupBy", "withResolvers", "fromAsync", "isWellFormed"].map(
    (property) => ({ property }),
  ),
  ...["any", "timeout"].map((property) => ({ object: "AbortSignal", property })),
  { object: "URL", property: "canParse" },
].map((member) => ({ ...member, message: "Safari 15.4 lacks this." }));

export default typescript.config(
  { ignores: ["dist", "site", "test-results"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { eqeqeq: "error", "no-undef": "off" } },
  {
    files: ["src/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  ...layerRules,
  {
    files: ["src/**"],
    plugins: { local: { rules: { "no-import-circle": noImportCircle } } },
    rules: { "local/no-import-circle": "error" },
  },
  {
    files: ["preview/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "^(\\.\\./)+test/", message: "npm start must not need the tests." }] },
      ],
    },
  },
  {
    files: ["src/**"],
    ignores: ["src/excel/**"],
    rules: { "no-restricted-globals": ["error", { name: "Excel", message: "Only src/excel calls Excel." }] },
  },
  {
    files: ["src/excel/**"],
    plugins: { "office-addins": officeAddins },
    rules: {
      "office-addins/call-sync-after-load": "error",
      "office-addins/call-sync-before-read": "error",
      "office-addins/load-object-before-read": "error",
      "office-addins/no-empty-load": "error",
      "office-addins/no-office-initialize": "error",
    },
  },
  {
    files: ["src/**"],
    ignores: ["src/excel/batch.ts", "src/cli/**"],
    rules: {
      "no-restricted-properties": [
        "error",
        ...tooNew,
        { object: "Excel", property: "run", message: "Use run in batch.ts." },
      ],
    },
  },
  {
    files: ["src/taskpane/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
);
