export default {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  extensionsToTreatAsEsm: [".ts", ".tsx"],
  transform: { "\\.tsx?$": ["@swc/jest", { jsc: { target: "es2022" } }] },
  testEnvironment: "./test/support/environment.js",
  testTimeout: 120_000,
};
