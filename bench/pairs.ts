// Algebras of dimension 5 and 6 of many kinds, each to be matched with itself in another basis.

const SL2 = '[e1, e2] = 2 e2, [e1, e3] = -2 e3, [e2, e3] = e1';
const SO3 = '[e1, e2] = e3, [e2, e3] = e1, [e3, e1] = e2';
const PLANE = '[e4, e1] = -e4, [e5, e1] = e5, [e5, e2] = -e4, [e4, e3] = -e5';
const ADJOINT = '[e5, e1] = -2 e5, [e6, e1] = 2 e6, [e4, e2] = 2 e5, [e6, e2] = -e4, [e4, e3] = -2 e6, [e5, e3] = e4';
const SL2_BOTH_WAYS = '[e1, e2] = -[e2, e1] = 2 e2, [e1, e3] = -[e3, e1] = -2 e3, [e2, e3] = -[e3, e2] = e1';
const CHAIN = 'for i in 2..5 { [e1, e_i] = e_{i+1} }';

const lie = (rows: string, dim = 6): string => `lie algebra L { dim ${dim}; ${rows} }`;
const leibniz = (rows: string, dim = 6): string => `algebra L { dim ${dim}; ${rows} }`;

/** Bilinear forms on the first basis vectors with values in the last, whose entries follow no pattern. */
function forms(dim: number, values: number): string {
  let state = dim + values;
  const entry = (): number => ((state = (state * 75 + 74) % 65537) % 5) - 2;
  const indices = Array.from({ length: dim + values }, (_, i) => i + 1);
  const value = (): string =>
    indices
      .slice(dim)
      .map((k) => `(${entry()}) e${k}`)
      .join(' + ');
  const rows = indices.slice(0, dim).flatMap((i) => indices.slice(0, dim).map((j) => `[e${i}, e${j}] = ${value()}`));
  return leibniz(rows.join(', '), dim + values);
}

export const KINDS: Readonly<Record<string, string>> = {
  'sl2 ⊕ sl2': lie(`${SL2}, [e4, e5] = 2 e5, [e4, e6] = -2 e6, [e5, e6] = e4`),
  'so3 ⊕ so3': lie(`${SO3}, [e4, e5] = e6, [e5, e6] = e4, [e6, e4] = e5`),
  'so(3, 1)': lie(
    `${SO3}, [e1, e5] = [e4, e2] = e6, [e2, e6] = [e5, e3] = e4, [e3, e4] = [e6, e1] = e5, [e4, e5] = -e3, [e5, e6] = -e1, [e6, e4] = -e2`,
  ),
  'so3 ⋉ C³': lie(`${SO3}, [e1, e5] = [e4, e2] = e6, [e2, e6] = [e5, e3] = e4, [e3, e4] = [e6, e1] = e5`),
  'sl2 ⋉ C²': lie(`${SL2}, ${PLANE}`, 5),
  'sl2 ⋉ C³': lie(`${SL2}, ${ADJOINT}`),
  'gl2 ⋉ C²': lie(`${SL2}, ${PLANE}, [e6, e4] = e4, [e6, e5] = e5`),
  'sl2 ⋉ Heisenberg': lie(`${SL2}, ${PLANE}, [e4, e5] = e6`),
  'sl2 ⊕ C³': lie(SL2),
  'simple Leibniz, sl2 on C²': leibniz(`${SL2_BOTH_WAYS}, ${PLANE}`, 5),
  'simple Leibniz, sl2 on C³': leibniz(`${SL2_BOTH_WAYS}, ${ADJOINT}`),
  'Heisenberg ⊕ C': lie('[e1, e2] = [e3, e4] = e5'),
  'Heisenberg ⊕ Heisenberg': lie('[e1, e2] = e5, [e3, e4] = e6'),
  'Heisenberg over Q(i)': lie('[e1, e2] = [e4, e3] = e5, [e1, e4] = [e3, e2] = e6'),
  'Heisenberg over the dual numbers': lie('[e1, e2] = e5, [e1, e4] = [e3, e2] = e6'),
  'free 2-step Lie': lie('[e1, e2] = e4, [e1, e3] = e5, [e2, e3] = e6'),
  'free 3-step Lie': lie('[e1, e2] = e3, [e1, e3] = e4, [e2, e3] = e5', 5),
  'free 2-step Leibniz': leibniz('[e1, e1] = e3, [e1, e2] = e4, [e2, e1] = e5, [e2, e2] = e6'),
  'strictly upper triangular': lie('[e1, e2] = e4, [e2, e3] = e5, [e1, e5] = [e4, e3] = e6'),
  'model filiform': lie(CHAIN),
  'filiform, Witt': lie(`${CHAIN}, [e2, e3] = e5, [e2, e4] = e6`),
  'filiform, Q6': lie(
    '[e1, e2] = e3, [e1, e3] = e4, [e1, e4] = e5, [e2, e3] = e5, [e2, e5] = [e4, e3] = e6, [e1, e5] = [e2, e4] = e6',
  ),
  'null-filiform Leibniz': leibniz('for i in 1..5 { [e_i, e1] = e_{i+1} }'),
  'filiform Leibniz': leibniz(
    '[e1, e1] = e3, for i in 2..5 { [e_i, e1] = e_{i+1} }, [e1, e2] = e4 + 2 e5 + e6, [e2, e2] = e4 + 2 e5 + 3 e6, [e3, e2] = e5 + 2 e6, [e4, e2] = e6',
  ),
  'sum of five squares': leibniz('for i in 1..5 { [e_i, e_i] = e6 }'),
  'two quadratic forms': leibniz('for i in 1..4 { [e_i, e_i] = e5 + i^2 e6 }'),
  'one bilinear form on C⁵': forms(5, 1),
  'one bilinear form on C⁴': forms(4, 1),
  'two bilinear forms on C⁴': forms(4, 2),
  'two bilinear forms on C³': forms(3, 2),
  'three bilinear forms on C³': forms(3, 3),
  'upper triangular': lie('[e1, e4] = [e4, e2] = e4, [e2, e5] = [e5, e3] = e5, [e1, e6] = [e6, e3] = [e4, e5] = e6'),
  'r2 ⊕ r2 ⊕ r2': lie('[e1, e2] = e2, [e3, e4] = e4, [e5, e6] = e6'),
  'five distinct weights': lie('for i in 2..6 { [e1, e_i] = (i^2 - 7) e_i }'),
  'irrational weights': lie('for i in 2..5 { [e1, e_i] = e_{i+1} }, [e1, e6] = e2 + e3'),
  'one Jordan block': lie('for i in 2..5 { [e1, e_i] = e_i + e_{i+1} }, [e1, e6] = e6'),
  'a torus of rank 2 on C⁴': lie(
    '[e1, e3] = e3, [e2, e4] = e4, [e1, e5] = [e2, e5] = e5, [e1, e6] = e6, [e2, e6] = 3 e6',
  ),
  oscillator: lie('[e2, e3] = [e4, e5] = e6, [e1, e2] = e3, [e1, e3] = -e2, [e1, e4] = 2 e5, [e1, e5] = -2 e4'),
  'solvable Leibniz, rank 3': leibniz('[e4, e1] = e4, [e5, e2] = e5, [e6, e3] = e6, [e1, e4] = -e4'),
  'solvable Leibniz, null-filiform nilradical': leibniz(
    'for i in 1..4 { [e_i, e1] = e_{i+1} }, [e6, e1] = e1, for i in 1..5 { [e_i, e6] = -i e_i }',
  ),
};
