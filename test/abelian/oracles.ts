// Two independent ways to α and β: every subspace of a small finite space, and the plain method.
import { plainProblem } from '../../core/abelian/problem.js';
import { schubertCells } from '../../core/abelian/schubert.js';
import { range } from '../../core/control/arrays.js';
import { solveOver } from '../../core/polynomials/solve.js';

/** Tries every reduced echelon basis over GF(p), in arithmetic of its own. */
export function bruteForce(L) {
  const [n, p] = [L.dim, Number(L.field.characteristic)];
  const terms = [...L.products()].flatMap(([i, j, v]) => Array.from(v, ([k, c]) => [i, j, k, Number(c)]));
  const bracket = (u, v) => {
    const w = u.map(() => 0);
    for (const [i, j, k, c] of terms) w[k] = (w[k] + u[i] * v[j] * c) % p;
    return w;
  };
  const isZero = (v) => v.every((c) => c === 0);
  const units = range(n).map((i) => range(n).map((j) => Number(i === j)));
  const inSpan = (rows, w) =>
    isZero(rows.reduce((rest, row) => rest.map((c, j) => (c + (p - w[row.indexOf(1)]) * row[j]) % p), w));
  const isIdeal = (rows) =>
    rows.every((v) => units.every((e) => inSpan(rows, bracket(v, e)) && inSpan(rows, bracket(e, v))));
  const best = { alpha: 0, beta: 0 };
  const extend = (rows, pivots) => {
    best.alpha = Math.max(best.alpha, rows.length);
    if (rows.length > best.beta && isIdeal(rows)) best.beta = rows.length;
    for (const pivot of range(pivots.at(-1) ?? n)) {
      const free = range(n).filter((j) => j > pivot && !pivots.includes(j));
      for (let code = 0; code < p ** free.length; code++) {
        const v = [...units[pivot]];
        free.forEach((j, t) => (v[j] = Math.floor(code / p ** t) % p));
        const commutes = [v, ...rows].every((u) => isZero(bracket(u, v)) && isZero(bracket(v, u)));
        if (commutes) extend([...rows, v], [...pivots, pivot]);
      }
    }
  };
  extend([], []);
  return best;
}

/** Whether some Schubert cell of these dimensions has a point, with no symmetry, bound or prime. */
export function existsByCells(L, ideals, least, most = least) {
  for (const cell of schubertCells(plainProblem(L, ideals), least, most)) {
    if (solveOver(L.ground, cell).status === 'solvable') return true;
  }
  return false;
}
