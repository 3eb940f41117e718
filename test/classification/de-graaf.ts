// The nilpotent Lie algebras of dimension 6, by their numbers in W. A. de Graaf, J. Algebra 309 (2007), 640–653.
// `124` is [e1, e2] = e4; after it stands a minus sign, or ε for the parameter.
import { algebra } from '../support/random-algebras.js';

export const DE_GRAAF = {
  2: '123',
  3: '123 134',
  4: '125 345',
  5: '123 135 245',
  6: '123 134 145 235',
  7: '123 134 145',
  8: '124 135',
  9: '123 134 235',
  10: '123 136 456',
  11: '123 134 146 236 256',
  12: '123 134 146 256',
  13: '123 135 245 156 346',
  14: '123 134 145 235 256 346-',
  15: '123 134 145 235 156 246',
  16: '123 134 145 256 346-',
  17: '123 134 145 156 236',
  18: '123 134 145 156',
  19: '124 135 246 356ε',
  20: '124 135 156 246',
  21: '123 134 235 146 256ε',
  22: '125 136 246ε 345',
  23: '123 135 146 245',
  24: '123 135 146ε 236 245',
  25: '123 135 146',
  26: '124 135 236',
};

export function deGraaf(number, ε, ground) {
  const products = DE_GRAAF[number].split(' ').map(([i, j, k, c]) => [+i, +j, { [k]: { ε, '-': -1 }[c] ?? 1 }]);
  return algebra(6, products, { ground, lie: true });
}
