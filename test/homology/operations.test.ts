import assert from 'node:assert/strict';
import { answer } from '../../core/evaluation/answer.js';
import { equal } from '../../core/fields/field.js';
import { primeField } from '../../core/fields/prime-field.js';
import { rationals } from '../../core/fields/rationals.js';
import { parseScalar } from '../../core/fields/scalar-text.js';
import { GF, tableOf } from '../support/random-algebras.js';
import { matrixUnits } from './tables.js';

const number = (n) => ({ kind: 'number', text: String(n) });
const term = (x) => (typeof x === 'object' ? x : typeof x === 'string' ? { kind: 'name', name: x } : number(x));
const call = (name, ...args) => ({ kind: 'call', name, args: args.map(term) });
const sum = (...operands) => ({ kind: 'sum', operands: operands.map(term) });
const value = (term) => answer({ kind: 'value', term }).result;
const dim = (term) => value(call('dim', term)).value;

/** `rows` are [i, j, { k: text }], with indices from 1. */
function table(basis, rows, { lie = true, ...header } = {}) {
  const row = (i, j, v, sign) => [i - 1, j - 1, Object.entries(v).map(([k, c]) => [k - 1, `${sign}(${c})`])];
  const all = rows.flatMap(([i, j, v]) => (lie ? [row(i, j, v, ''), row(j, i, v, '-')] : [row(i, j, v, '')]));
  const definition = { ...tableOf(matrixUnits(1, () => true)), basis: basis.split(' '), rows: all, ...header };
  return { kind: 'algebra', definition };
}

const H = table('x y z', [[1, 2, { 3: 1 }]]);
const NOT_LIE = table('x y', [[1, 1, { 2: 1 }]], { lie: false });

describe('the functions of the Covers group', () => {
  it('a cover says which it is, and carries its map and kernel', () => {
    const { title, basis, map, related } = value(call('cover', H));
    assert.deepEqual([title, basis], ['Lie cover', ['x', 'y', 'z', 'z1', 'z2']]);
    assert.deepEqual(map, { x: { x: '1' }, y: { y: '1' }, z: { z: '1' }, z1: {}, z2: {} });
    assert.deepEqual(related.kernel.basis, [{ z1: '1' }, { z2: '1' }]);
    assert.equal(value(call('cover', NOT_LIE)).title, 'Leibniz cover');
  });

  it('new names pass over those in use', () => {
    const L = table('z_1 w_{1,2}', [[1, 1, {}]], { lie: false, parameters: ['z2'] });
    assert.deepEqual(value(call('cover', L)).basis, ['z_1', 'w_{1,2}', 'z3']);
    assert.deepEqual(value(call('exteriorSquare', L)).basis, ['ww_{1,2}']);
  });

  it('a stem extension takes the multiplier in the cover or in the exterior square', () => {
    const stem = (...args) => call('stemExtension', H, ...args);
    assert.equal(dim(stem(sum('z1', 'z2'))), 4);
    assert.equal(dim(stem('z1', 'z2')), 3);
    assert.equal(dim(stem(call('multiplier', H))), 3);
    assert.equal(dim(stem(call('span', H))), 5);
    assert.equal(dim(stem(0)), 5);
    assert.match(value(call('multiplier', H)).notes[1], /are z1, z2\.$/);
    const byName = value(stem(call('span', call('cover', H), 'z1')));
    assert.deepEqual(value(stem(call('span', call('exteriorSquare', H), 'w_{1,3}'))), byName);
    for (const outside of ['z', call('derived', H), call('span', call('exteriorSquare', H), 'w_{1,2}')])
      assert.match(value(stem(outside)).message, /^z is not in the multiplier, .* z1, z2\.$/);
  });

  it('the quasi-cover says whether it is a cover', () => {
    assert.equal(value(call('quasiCover', H)).related.isCover.value, true);
    const oscillator = table('h p q c', [
      [1, 2, { 3: 1 }],
      [1, 3, { 2: -1 }],
      [2, 3, { 4: 1 }],
    ]);
    assert.equal(value(call('quasiCover', oscillator)).related.isCover.value, false);
  });

  it('a function for Lie algebras says what to use instead', () => {
    assert.match(value(call('homology', NOT_LIE, 2)).message, /use leibnizHomology/);
    assert.match(value(call('quasiCover', NOT_LIE)).message, /use leibnizCover/);
  });

  it('a built-in algebra is not built where its dimension settles the matter', () => {
    assert.equal(value(call('homology', call('gl', 1000), 10n ** 30n)).value, 0);
    assert.match(value(call('homology', call('gl', 1000), 2)).message, /C\(1000000, 3\)/);
    assert.match(value(call('cover', call('gl', 1000))).message, /C\(1000000, 3\)/);
  });

  it('with parameters, each case agrees with the algebras in it', () => {
    const rows = [
      [1, 2, { 2: 1 }],
      [1, 3, { 3: 'a' }],
      [1, 4, { 4: '1 + a' }],
      [2, 3, { 4: 'b' }],
    ];
    for (const ground of [{ kind: 'C' }, GF(2), GF(3)]) {
      const L = table('h x y z', rows, { parameters: ['a', 'b'], ground });
      const invariants = [
        (M) => call('homology', M, 2),
        (M) => call('homology', M, 3),
        (M) => call('leibnizHomology', M, 3),
        ...['cover', 'leibnizCover', 'tensorSquare', 'epicentre'].map((name) => (M) => call('dim', call(name, M))),
        ...['leibnizCover', 'quasiCover', 'exteriorSquare'].map((name) => (M) => call('isLeibniz', call(name, M))),
      ];
      for (const invariant of invariants) {
        const result = value(invariant(L));
        for (const a of [-3, -2, -1, 0, 1, 5]) {
          for (const b of [0, 1]) {
            const values = [
              ['a', `${a}`],
              ['b', `${b}`],
            ];
            const expected = value(invariant({ kind: 'specialise', operand: L, values }));
            assert.notEqual(expected.value, undefined);
            assert.equal(valueAt(result, { a, b }, ground), expected.value);
          }
        }
      }
    }
  });
});

/** The value in the one case whose conditions hold at this point. */
function valueAt(result, point, ground) {
  if (result.kind !== 'cases') return result.value;
  const field = ground.kind === 'GF' ? primeField(BigInt(ground.p)) : rationals;
  const at = (text) =>
    parseScalar(
      field,
      text.replace(/[ab]/g, (name) => `(${point[name]})`),
    );
  const holds = (condition) => {
    const [left, right] = condition.split(/!?=/);
    return equal(field, at(left), at(right)) !== condition.includes('!=');
  };
  const cases = result.cases.filter(({ when }) => when.every(holds));
  assert.equal(cases.length, 1);
  return cases[0].result.value;
}
