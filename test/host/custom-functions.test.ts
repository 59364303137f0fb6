import { expect, test } from "@jest/globals";
import { delivered, start } from "./support";

const table = { type: "any", dimensionality: "matrix" };
const matrix = { dimensionality: "matrix" };

const FUNCTIONS = [
  {
    name: "ECHO",
    parameters: [table, { type: "number", optional: true }, { ...table, optional: true, repeating: true }],
    result: matrix,
    options: { requiresParameterAddresses: true },
  },
  { name: "DOUBLE", parameters: [table], result: matrix },
  { name: "GIVE", parameters: [{ type: "string" }], result: matrix },
  { name: "WAIT", parameters: [{ type: "number" }], result: {}, options: { cancelable: true } },
].map((entry) => ({ id: entry.name, ...entry }));

async function startFunctions(options = {}, metadata = {}) {
  const started = await start({ functions: { functions: FUNCTIONS, ...metadata }, ...options });
  const echoed = [];
  CustomFunctions.associate("ECHO", (first, number, rest, { parameterAddresses }) => {
    echoed.push({ given: [first, number, rest], parameterAddresses });
    return [["heard"]];
  });
  CustomFunctions.associate("DOUBLE", async (rows) => rows.map((row) => row.map((value) => value * 2)));
  return { ...started, echoed };
}

test.each([
  ["desktop", 0],
  ["web", null],
])(
  "on the %s a blank arrives as %s; an omitted argument is null, and the last repeats",
  async (platform, blank) => {
    const { host, echoed } = await startFunctions({ platform });
    host.user.type("A1", [[1, null]]);
    host.user.type("Other!B2", "x");
    host.user.type("D1", [["=NCPA.ECHO(A1:B1,,Other!B2,{1;2})", '=ncpa.echo(5,"6")']]);
    expect(host.value("D1")).toEqual({ error: "#BUSY!" });
    await host.calculated();
    expect(echoed).toEqual([
      {
        given: [[[1, blank]], null, [[["x"]], [[1], [2]]]],
        parameterAddresses: ["Data!A1:B1", "", "Other!B2", ""],
      },
      { given: [[[5]], 6, []], parameterAddresses: ["", "", ""] },
    ]);
  },
);

test("arguments that do not suit give an error without a call", async () => {
  const { host, addin } = await startFunctions();
  host.user.type("A1", [
    [
      "=NA()",
      "=NCPA.ECHO(A1)",
      '=NCPA.ECHO(1,"x")',
      "=NCPA.ECHO(1,{1,2})",
      "=NCPA.DOUBLE()",
      "=NCPA.NONE(1)",
    ],
  ]);
  expect(host.values("B1:F1")[0].map(({ error }) => error)).toEqual([
    "#N/A",
    "#VALUE!",
    "#VALUE!",
    "#VALUE!",
    "#NAME?",
  ]);
  expect(addin.session.functions.called).toEqual([]);
});

test("errors are passed if the metadata asks, and addresses can be withheld", async () => {
  const { host, echoed } = await startFunctions(
    { withholdAddresses: true },
    { allowErrorForDataTypeAny: true },
  );
  host.user.type("A1", [["=1/0", "=NCPA.ECHO(A1)"]]);
  await host.calculated();
  expect(echoed[0].given[0][0][0]).toBeInstanceOf(CustomFunctions.Error);
  expect(echoed[0].given[0][0][0].code).toBe("#DIV/0!");
  expect(echoed[0].parameterAddresses).toBeFalsy();
});

test("where data types are allowed, an error arrives as one of them", async () => {
  const { host, echoed } = await startFunctions({}, { allowCustomDataForDataTypeAny: true });
  host.user.type("A1", [["=1/0", 2, "=NCPA.ECHO(A1:B1)"]]);
  await host.calculated();
  expect(echoed[0].given[0]).toEqual([[{ type: "Error", basicType: "Error", basicValue: "#DIV/0!" }, 2]]);
});

test("results spill, null shows as 0, and only #VALUE! and #N/A keep a message", async () => {
  const { host } = await startFunctions();
  const failure = (code) => new CustomFunctions.Error(CustomFunctions.ErrorCode[code], "why");
  const cases = {
    spill: [
      () => [[null, "", NaN, "=1", failure("notAvailable")]],
      [0, "", 0, "=1", { error: "#N/A", message: "why" }],
    ],
    value: [() => Promise.reject(failure("invalidValue")), [{ error: "#VALUE!", message: "why" }]],
    number: [() => Promise.reject(failure("invalidNumber")), [{ error: "#NUM!" }]],
    plain: [() => Promise.reject(new Error("lost")), [{ error: "#VALUE!" }]],
    ragged: [() => [[1, 2], [3]], [{ error: "#VALUE!" }]],
    empty: [() => [], [{ error: "#VALUE!" }]],
  };
  CustomFunctions.associate("GIVE", (name) => cases[name][0]());
  host.user.type(
    "A1",
    Object.keys(cases).map((name) => [`=NCPA.GIVE("${name}")`]),
  );
  await host.calculated();
  Object.values(cases).forEach(([, shown], row) => expect(host.spill(`A${row + 1}`)).toEqual([shown]));
});

test("calls nest, feed other formulas, and are made again only when their inputs change", async () => {
  const { host, addin } = await startFunctions();
  host.user.type("A1", [[1, "=NCPA.DOUBLE(NCPA.DOUBLE(A1:A2))", "=SUM(B1:B2)"], [2]]);
  await host.calculated();
  expect(host.value("C1")).toBe(12);
  host.user.type("H9", "elsewhere");
  host.user.type("A2", 5);
  await host.calculated();
  expect([host.value("C1"), addin.session.functions.called.length]).toEqual([24, 4]);
});

test("a call is cancelled when its input changes, and its late answer is ignored", async () => {
  const { host, addin } = await startFunctions();
  const started = new Promise((begin) =>
    CustomFunctions.associate("WAIT", (value, invocation) => {
      if (value === 2) return "second";
      return new Promise((resolve) => begin((invocation.onCanceled = () => resolve("first"))));
    }),
  );
  host.user.type("A1", [[1, "=NCPA.WAIT(A1)"]]);
  await started;
  await delivered();
  expect(host.value("B1")).toEqual({ error: "#BUSY!" });
  host.user.type("A1", 2);
  await host.calculated();
  expect([host.value("B1"), addin.session.functions.cancelled]).toEqual(["second", ["WAIT"]]);
});
