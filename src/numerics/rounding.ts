const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** To significant digits. `toPrecision` takes several times as long, and serves where powers of ten are not exact. */
export function rounded(value: number, digits: number): number {
  const decimals = digits - 1 - Math.floor(Math.log10(Math.abs(value)));
  const scale = POWERS_OF_TEN[decimals];
  return scale ? Math.round(value * scale) / scale : Number(value.toPrecision(digits));
}
