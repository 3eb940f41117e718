import assert from 'node:assert/strict';
import { algebraSource } from '../../core/results/source.js';
import { assertChecks, check, evaluate, summary } from '../support/run.js';

const codes = (source) => check(source).map(({ code }) => code);

describe('parameters and fields', () => {
  const SOURCE = `
    lie algebra A { dim 3; params a; [e1, e2] = (a^2 + 1) e3 }
    lie algebra B over Q { dim 3; params b; [e1, e2] = (b^2 + 1) e3 }
    lie algebra H over Q { basis x, y, z; [x, y] = z }
    algebra F over GF(2) { dim 2; params c; [e1, e1] = c e2 }
  `;

  for (const [claim, code] of [
    // It fails at a = i, which b's field must not hide.
    ['dim(centre(A)) + dim(centre(B)) = 2', 'field/mismatch'],
    ['dim(centre(B)) = 3 when b = i', 'scalar/outside-field'],
    ['dim(centre(B(b = i))) = 3', 'scalar/outside-field'],
    ['dim(span(H, span(H over C, x + i y))) = 1', 'scalar/outside-field'],
    ['dim(centre(H) + span(H over C, x + i y)) = 2', 'scalar/outside-field'],
    ['dim(F) = 2 c', 'field/mismatch'],
    ['radical(A) = abelian(3)', 'type/other-algebra'],
    ['killingForm(H) = [[0, 0, 0], [0, 1, 0], [0, 0, 0]]', 'expect/false'],
  ]) {
    it(`do not let ${claim} pass`, () => assert.deepEqual(codes(`${SOURCE} expect ${claim}`), [code]));
  }

  it('do not refute a claim at a value outside the field', () => {
    const claim = 'expect dim(span(opposite(B) over C, e1 + b e2, e1 + i e2)) = 2';
    assert.ok(!codes(`${SOURCE} ${claim}`).includes('expect/false'));
  });

  it('allow what stays within them', () => {
    assertChecks(`${SOURCE}
      expect dim(centre(B(b = i) over C)) = 3
      expect dim(centre(A)) + dim(centre(B over C)) = 6 when a = i, b = -i
      expect span(H, span(H over C, i x)) = span(H, x)
      expect radical(A) = A
      expect killingForm(sl(2)) = [[0, 4, 0], [4, 0, 0], [0, 0, 8]]
      expect killingForm(sl(2) over GF(3)) = [[0, 1, 0], [1, 0, 0], [0, 0, 2]]`);
  });

  it('know an entry that vanishes at every point of the field', () => {
    // Both tables are abelian, so every matrix is a derivation.
    const source = `
      lie algebra G over GF(2) { dim 3; params a; [e1, e2] = (a^2 + a) e2 }
      lie algebra K over R { dim 3; params a, b where a^2 + b^2 = 0; [e1, e2] = a e2, [e1, e3] = b e3 }`;
    for (const name of ['G', 'K']) {
      const list = `[isAbelian(${name}), dim(derivations(${name})), derivedLength(${name}), dim(cover(${name}))]`;
      assert.equal(summary(source, list), '[true, 9, 1, 6]');
    }
  });
});

describe('merged cases', () => {
  it('give an item of a list the witnesses that it has alone', () => {
    const source = 'algebra W { dim 3; params a; [e1, e1] = e3, [e2, e2] = a e3, [e1, e2] = e3 }';
    const { witness } = evaluate(source, '[alpha(W), dim(W)]').items[0];
    assert.deepEqual(witness, evaluate(source, 'alpha(W)').witness);
  });
});

describe('a printed algebra', () => {
  const SOURCE = `
    lie algebra M { matrices i = [[sqrt(-1), 0], [0, 0]], j = [[0, 1], [0, 0]] }
    algebra Z { dim 2; params z; [e1, e1] = z/(3 z + 1) e2 }
    algebra T over R { dim 3; params a, b where a != 1, b > 0; [e1, e1] = a^2 e3, [e2, e2] = b/(a - 2) e3 }
  `;

  for (const expression of [
    'M',
    'directSum(heisenberg(1), Z)',
    'directSum(Z, heisenberg(1))',
    'T(a = 3)',
    '[Z]',
    'opposite(T) over C',
  ]) {
    it(`reads back as ${expression}`, () => {
      const value = evaluate(SOURCE, expression);
      const result = value.kind === 'list' ? value.items[0] : value;
      const source = algebraSource(result, 'L');
      assertChecks(source);
      assert.deepEqual(evaluate(source, 'L').table, result.table);
    });
  }

  it('says what the basis of a subalgebra is', () => {
    for (const name of ['cover', 'presentation', 'killingForm', 'representation']) {
      const { notes } = evaluate('', `${name}(span(heisenberg(1), x1 + y1, z))`);
      assert.equal(notes[0], 'The subalgebra has the basis v1 = x1 + y1, z.', name);
    }
  });

  it('has fractions in integers, and no condition that says nothing', () => {
    assert.deepEqual(evaluate(SOURCE, 'Z').table, [['e1', 'e1', { e2: 'z/(3*z + 1)' }]]);
    assert.deepEqual(evaluate(SOURCE, 'T(a = 3)').conditions, ['b > 0']);
  });
});
