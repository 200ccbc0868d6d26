/**
 * Solves a·x = b by elimination down the diagonal, and overwrites both. An unknown whose pivot is below `least` has no
 * effect beyond that of the ones before it: it stays 0, its equation is left out, and it is listed as idle.
 */
export function solveDense(a: Float64Array[], b: number[], least: number): { x: number[]; idle: number[] } {
  const idle = new Set<number>();
  a.forEach((row, k) => {
    if (!(Math.abs(row[k]) > least)) return void idle.add(k);
    for (let i = k + 1; i < a.length; i++) {
      const share = a[i][k] / row[k];
      if (!share) continue;
      for (let j = k; j < a.length; j++) a[i][j] -= share * row[j];
      b[i] -= share * b[k];
    }
  });
  const x = b.map(() => 0);
  for (let k = a.length - 1; k >= 0; k--) {
    if (!idle.has(k)) x[k] = x.reduce((rest, value, j) => rest - a[k][j] * value, b[k]) / a[k][k];
  }
  return { x, idle: [...idle] };
}
