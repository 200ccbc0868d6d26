module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  // Needs LibreOffice, so it has a command of its own: npm run test:libreoffice.
  testPathIgnorePatterns: ["/libreoffice.test.ts$"],
  transform: { "\\.tsx?$": ["@swc/jest", { jsc: { target: "es2022" } }] },
  testTimeout: 60_000,
};
