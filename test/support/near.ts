/** Matches a number within a relative tolerance. */
export const near = (expected, tolerance = 1e-12) => ({
  asymmetricMatch: (actual) =>
    typeof actual === "number" && Math.abs(actual - expected) <= tolerance * Math.abs(expected),
  $$typeof: Symbol.for("jest.asymmetricMatcher"),
  toAsymmetricMatcher: () => `${expected} (within ${tolerance})`,
});
