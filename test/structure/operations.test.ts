import assert from 'node:assert/strict';
import { answer } from '../../core/evaluation/answer.js';
import { COMPLEX } from '../../core/fields/ground.js';
import { primeField } from '../../core/fields/prime-field.js';
import { rationals as Q } from '../../core/fields/rationals.js';
import { parseScalar } from '../../core/fields/scalar-text.js';
import { simple } from '../../core/structure/built-in/chevalley.js';
import { so } from '../../core/structure/built-in/classical.js';
import { algebra, GF, tableOf } from '../support/random-algebras.js';

const term = (x) =>
  typeof x === 'number' ? { kind: 'number', text: String(x) } : typeof x === 'string' ? { kind: 'name', name: x } : x;
const call = (name, ...args) => ({ kind: 'call', name, args: args.map(term) });
const over = (operand, ground) => ({ kind: 'over', operand, ground });
const given = (L) => ({ kind: 'algebra', definition: tableOf(L) });
const valueOf = (term, when) => answer({ kind: 'value', term, when }).result;
const is = (left, right) => ({ left, relation: '=', right: String(right) });

/** A Lie algebra with parameters; brackets are [i, j, { k: text }], with indices from 1. */
function family(dim, parameters, brackets, ground = COMPLEX) {
  const row = (i, j, terms, sign) => [i - 1, j - 1, Object.entries(terms).map(([k, c]) => [k - 1, `${sign}(${c})`])];
  const rows = brackets.flatMap(([i, j, terms]) => [row(i, j, terms, ''), row(j, i, terms, '-')]);
  return {
    kind: 'algebra',
    definition: { ...tableOf(algebra(dim, [], { ground })), identity: 'lie', parameters, rows },
  };
}

const cyclic = algebra(2, [[1, 2, { 1: 1 }]]);

describe('structure functions', () => {
  it('keep their conventions in dimension 0', () => {
    const names = ['isAbelian', 'isPerfect', 'isSemisimple', 'derivedLength', 'nilpotencyClass', 'semisimpleType'];
    assert.deepEqual(
      names.map((name) => valueOf(call(name, call('abelian', 0))).value),
      [true, true, true, 0, 0, '0'],
    );
    for (const name of ['radical', 'nilradical', 'levi', 'derivations', 'center']) {
      assert.equal(valueOf(call(name, call('abelian', 0))).dim, 0);
    }
  });

  it('refuse a length that does not exist', () => {
    assert.equal(valueOf(call('derivedLength', call('sl', 2))).code, 'structure/not-solvable');
    assert.equal(valueOf(call('nilpotencyClass', given(cyclic))).code, 'structure/not-nilpotent');
  });

  it('show the radical beside a Levi subalgebra, and the matrices of derivations', () => {
    assert.deepEqual(valueOf(call('levi', call('gl', 2))).related.radical.basis, [{ 'E_{1,1}': '1', 'E_{2,2}': '1' }]);
    assert.deepEqual(valueOf(call('derivations', given(cyclic))).matrices, {
      D1: [
        ['1', '0'],
        ['0', '0'],
      ],
    });
  });
});

describe('constructions', () => {
  it('give a quotient with its map, and only by an ideal', () => {
    const { basis, map } = valueOf(call('liezation', given(cyclic)));
    assert.deepEqual([basis, map], [['e2'], { e1: {}, e2: { e2: '1' } }]);
    assert.match(valueOf(call('quotient', given(cyclic), 'e2')).message, /\[e1, e2\] = e1 lies outside/);
  });

  it('keep the names of a direct sum distinct', () => {
    const H = call('heisenberg', 1);
    assert.deepEqual(valueOf(call('directSum', given(cyclic), given(cyclic))).basis, ['e1', 'e2', 'e3', 'e4']);
    assert.deepEqual(valueOf(call('directSum', call('directSum', H, H), H)).basis.slice(2, 7), [
      'z',
      "x1'",
      "y1'",
      "z'",
      "x1''",
    ]);
  });

  it('add only algebras over one field that share an identity', () => {
    const left = given(cyclic.opposite());
    assert.equal(valueOf(call('directSum', call('sl', 2), left)).identity, 'left');
    assert.equal(valueOf(call('directSum', given(algebra(2, [[1, 1, { 2: 1 }]])), left)).identity, 'left');
    assert.equal(valueOf(call('directSum', given(cyclic), left)).code, 'construction/different-sides');
    assert.match(
      valueOf(call('directSum', call('sl', 2), over(left, GF(5)))).message,
      /directSum\(L over GF\(5\), M\)/,
    );
  });

  it('change to a basis, and to nothing else', () => {
    assert.deepEqual(valueOf(call('changeBasis', given(cyclic), 'e2', 'e1')).table, [['e2', 'e1', { e2: '1' }]]);
    for (const vectors of [['e1'], ['e1', 'e1']]) {
      assert.equal(valueOf(call('changeBasis', given(cyclic), ...vectors)).code, 'construction/not-a-basis');
    }
  });
});

describe('structure with parameters', () => {
  const plane = [
    [1, 2, { 2: 'a', 3: 'b' }],
    [1, 3, { 2: 1, 3: 'a' }],
  ];
  const bianchi = [
    [1, 2, { 3: 'a' }],
    [2, 3, { 1: 'b' }],
    [3, 1, { 2: 1 }],
  ];
  const shifted = [
    [1, 3, { 4: 1 }],
    [1, 4, { 3: 'a^2' }],
    [2, 3, { 3: 'b' }],
    [2, 4, { 4: 'b' }],
  ];

  for (const ground of [COMPLEX, GF(2), GF(3), { kind: 'closure', p: '2' }]) {
    it(`gives in each case what the fixed table gives, over ${ground.kind} ${ground.p ?? ''}`, () => {
      for (const L of [
        family(3, ['a', 'b'], plane, ground),
        family(3, ['a', 'b'], bianchi, ground),
        family(4, ['a', 'b'], shifted, ground),
      ]) {
        for (const name of ['radical', 'nilradical', 'derivations']) {
          const { cases, ...only } = valueOf(call('dim', call(name, L)));
          for (const [a, b] of [
            [0, 0],
            [0, 1],
            [1, 0],
            [1, 1],
            [-1, 1],
          ]) {
            const holds = (text) => holdsAt(text, a, b, ground);
            const { value } = cases === undefined ? only : cases.find(({ when }) => when.every(holds)).result;
            const fixed = {
              kind: 'specialise',
              operand: L,
              values: [
                ['a', String(a)],
                ['b', String(b)],
              ],
            };
            assert.equal(value, valueOf(call(name, fixed)).dim);
          }
        }
      }
    });
  }

  it('is undecided where the nilradical needs a square root of a parameter', () => {
    const L = family(
      4,
      ['a'],
      [
        [1, 3, { 4: 1 }],
        [1, 4, { 3: 'a' }],
        [2, 3, { 3: 1 }],
        [2, 4, { 4: 1 }],
      ],
      { kind: 'closure', p: '2' },
    );
    assert.ok(valueOf(call('nilradical', L)).cases.some(({ result }) => result.kind === 'undecided'));
  });

  it('corrects a Levi subalgebra by a parameter', () => {
    const L = family(
      4,
      ['a'],
      [
        [1, 2, { 3: 1, 4: 'a' }],
        [3, 1, { 1: 2 }],
        [3, 2, { 2: -2 }],
      ],
    );
    assert.deepEqual(valueOf(call('levi', L)).basis, [{ e1: '1' }, { e2: '1' }, { e3: '1', e4: 'a' }]);
  });

  /** The orthogonal algebra of the diagonal form with these entries. */
  function orthogonal(form, parameters) {
    const L = so(Q, form.length);
    const indices = (i) => L.names[i].match(/\d+/g).map(Number);
    const shared = (i, j) => form[indices(i).find((k) => indices(j).includes(k)) - 1];
    const brackets = [...L.products()]
      .filter(([i, j]) => i < j)
      .map(([i, j, [[k, c]]]) => [i + 1, j + 1, { [k + 1]: `${c}*(${shared(i, j)})` }]);
    return family(L.dim, parameters, brackets);
  }

  it('finds the type of the orthogonal algebra of an irrational form', () => {
    assert.equal(
      valueOf(call('semisimpleType', orthogonal([1, 'i', 'sqrt(2)', 1, '1 + sqrt(3)', 1, 'sqrt(6)'], []))).value,
      'B3',
    );
  });

  it('finds the type of a table that is Lie only where a² = 2', () => {
    // G2, with its first basis vector multiplied by a.
    const G2 = simple(Q, { series: 'G', rank: 2 });
    const brackets = [...G2.products()]
      .filter(([i, j]) => i < j)
      .map(([i, j, value]) => {
        const terms = Array.from(value, ([k, c]) => [k + 1, `${c}${i === 0 ? '*a' : ''}${k === 0 ? '*a/2' : ''}`]);
        return [i + 1, j + 1, Object.fromEntries(terms)];
      });
    assert.equal(valueOf(call('semisimpleType', family(14, ['a'], brackets)), [is('a^2', 2)]).value, 'G2');
  });

  it('finds the type of the orthogonal algebra of a form that degenerates', () => {
    const type = call('semisimpleType', orthogonal([1, 1, 1, 1, 1, 'a', 'b'], ['a', 'b']));
    assert.deepEqual([...new Set(valueOf(type).cases.map(({ result }) => result.value))].sort(), ['A3', 'B2', 'B3']);
    assert.equal(valueOf(type, [is('a', 0), is('b', 0)]).value, 'B2');
  });
});

function holdsAt(condition, a, b, ground) {
  const field = ground.p === undefined ? Q : primeField(BigInt(ground.p));
  const [left, relation, right] = condition.split(/ (!?=) /);
  const difference = parseScalar(field, `${left} - (${right})`, (name) => field.fromInteger({ a, b }[name]));
  return field.isZero(difference) === (relation === '=');
}
