export default {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  extensionsToTreatAsEsm: [".ts", ".tsx"],
  transform: {
    "\\.tsx?$": ["@swc/jest", { jsc: { target: "es2022", experimental: { keepImportAttributes: true } } }],
  },
  testEnvironment: "./test/support/environment.js",
  testSequencer: "./test/support/sequencer.js",
  // Jest would leave a core idle, and a browser's tests spend much of their time waiting.
  maxWorkers: "100%",
  // Jest cannot unload a suite's modules.
  workerIdleMemoryLimit: "1.5GB",
  testTimeout: 120_000,
};
