import type { Result } from '../../core/results/result.js';

const line = { kind: 'subspace', dim: 1, basis: [{ x: '1', y: 'r1' }] } as const;
const matrices = {
  x: [
    ['0', '1/2'],
    ['0', '0'],
  ],
};

/** One result of every kind, for the renderers. */
export const SAMPLES: { [K in Result['kind']]: Extract<Result, { kind: K }> } = {
  integer: { kind: 'integer', value: 1, witness: line, method: 'Schubert cells & Gröbner bases' },
  boolean: { kind: 'boolean', value: false, reason: 'The centres differ.' },
  text: { kind: 'text', value: 'A1 + G2' },
  scalar: { kind: 'scalar', value: '(1 + β)/2' },
  bounds: { kind: 'bounds', lower: 2, upper: 3, reason: 'Time ran out.' },
  vector: { kind: 'vector', vector: { e_1: 'sqrt(2)' } },
  matrix: { kind: 'matrix', rows: [Array(11).fill('-1')] },
  subspace: { ...line, roots: { r1: 'r1^3 - 2' }, assumptions: ['a != 1'] },
  algebra: {
    kind: 'algebra',
    dim: 2,
    basis: ['x', 'y'],
    table: [
      ['x', 'x', { y: 'a' }],
      ['y', 'x', { y: '1' }],
    ],
    field: 'GF(3)',
    identity: 'right',
    parameters: ['a'],
    conditions: ['a != 0'],
  },
  map: { kind: 'map', map: { x: { y: '-1' }, y: {} } },
  representation: { kind: 'representation', degree: 2, matrices },
  families: {
    kind: 'families',
    families: [{ dim: 1, basis: [{ x: '1', y: 't1' }], free: ['t1'], equations: ['t1^2 + 1'], nonZero: ['t1'] }],
  },
  groebner: { kind: 'groebner', verdict: 'leibniz', basis: ['y1*x3 - x3*y1 - y2', 'x1^2'] },
  presentation: {
    kind: 'presentation',
    field: 'Q',
    identity: 'lie',
    generators: ['x', 'y'],
    relations: ['[x, [x, y]] = 0'],
    class: 5,
  },
  cases: {
    kind: 'cases',
    cases: [
      { when: ['a = 0'], result: { kind: 'integer', value: 3 } },
      { when: ['a != 0', 'b in {0, 1}'], result: line },
    ],
  },
  list: { kind: 'list', items: [line, { kind: 'subspace', dim: 0, basis: [] }] },
  undecided: { kind: 'undecided', reason: 'α needs 100% of a longer limit.' },
  error: { kind: 'error', code: 'name/unknown', message: 'Unknown name e_{9}.' },
};
