/** The usual roughness of new pipe, m (Moody, 1944). */
export const ROUGHNESS = {
  "drawn tubing": 1.5e-6,
  copper: 1.5e-6,
  plastic: 1.5e-6,
  steel: 4.5e-5,
  galvanised: 1.5e-4,
  "cast iron": 2.6e-4,
} as const;
