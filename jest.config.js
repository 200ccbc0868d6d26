module.exports = {
  roots: ["<rootDir>/test"],
  // A *.check.ts file needs LibreOffice or the registry, and has a command of its own in package.json.
  testMatch: ["**/*.test.ts"],
  transform: { "\\.tsx?$": ["@swc/jest", { jsc: { target: "es2022" } }] },
  globalSetup: "<rootDir>/test/host/global-setup.ts",
  testTimeout: 60_000,
};
