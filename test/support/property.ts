import fc from "fast-check";

/** HC_FUZZ multiplies the number of runs, and HC_SEED picks other ones. Shrinking a failed solve looks like a hang. */
export const holds = (property, runs = 300) =>
  fc.assert(property, {
    seed: Number(process.env.HC_SEED ?? 5167),
    endOnFailure: true,
    numRuns: runs * Number(process.env.HC_FUZZ ?? 1),
  });

/** Evenly spread on a logarithmic scale, which fast-check's own doubles are not. */
export const between = (low, high) =>
  fc.noBias(fc.integer({ min: 0, max: 1e9 })).map((step) => low * (high / low) ** (step / 1e9));
