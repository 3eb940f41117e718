import { readFileSync } from 'node:fs';
import { gap, type Peer, singular } from './peers.js';

export interface Task {
  readonly work: string;
  /** Declares the algebra `L`. */
  readonly source: string;
  readonly expression: string;
  readonly peer?: Peer;
  readonly known?: string;
}

function corpusFile(path: string): string {
  return readFileSync(new URL(`../test/corpus/${path}.leib`, import.meta.url), 'utf8');
}

/** The file's own `expect` is the known value. */
function large(name: string, work: string, expression: string, peer?: Peer): Task {
  const source = corpusFile(`large/${name}`);
  const known = source.split(`expect ${expression} = `)[1]?.split('\n')[0];
  return { work: `${work} of ${name}`, source, expression, peer, known };
}

const alpha = (name: string, peer?: Peer): Task => large(name, 'α', 'alpha(L)', peer);
const beta = (name: string): Task => large(name, 'β', 'beta(L)');

const COVER = gap('Dimension(Source(LieCoveringHomomorphism(L)))', true);
const LEVI = gap('Dimension(LeviMalcevDecomposition(L)[1])');
const WUESTNER = `${corpusFile('published/covers')}\nlet L = Wuestner`;
const FILIFORM = corpusFile('published/abelian-examples');

export const TASKS: readonly Task[] = [
  ...['strict6', 'upper5', 'witt14', 'strict5-mixed', 'dense8', 'strict6-mixed'].map((name) =>
    alpha(name, singular(false)),
  ),
  beta('strict6-mixed'),
  ...['leib7', 'leib8', 'lie9', 'mixed6', 'mixed8'].map((name) => ({
    work: `α of ${name}`,
    source: `${corpusFile('reference/alpha-beta')}\nlet L = ${name}`,
    expression: 'alpha(L)',
    peer: singular(false),
  })),
  ...['F4', 'E6', 'E8', 'strict20', 'upper12'].flatMap((name) => [alpha(name), beta(name)]),
  { work: 'α of upperTriangular(1750)', source: '', expression: 'alpha(upperTriangular(1750))', known: '765626' },
  { work: 'Abelian subalgebras of f(11)', source: FILIFORM, expression: 'abelianSubalgebras(f(11))' },
  { work: 'Abelian ideals of f(9)', source: FILIFORM, expression: 'abelianIdeals(f(9))' },
  large('strict6', 'Cover', 'cover(L)', COVER),
  { work: "Cover of Wüstner's algebra", source: WUESTNER, expression: 'cover(L)', peer: COVER },
  {
    work: 'Tensor square of gl(4)',
    source: 'let L = gl(4) over Q',
    expression: 'tensorSquare(L)',
    peer: gap('Dimension(Source(LieTensorSquare(L).homomorphism))', true),
  },
  {
    work: 'H₃ of strictUpperTriangular(8)',
    source: 'let L = strictUpperTriangular(8) over Q',
    expression: 'homology(L, 3)',
    peer: gap('LieAlgebraHomology(L, 3)', true),
  },
  large('strict12', 'H₃', 'homology(L, 3)'),
  large('parabolic-E7', 'Levi', 'levi(L)', LEVI),
  large('block322-mixed', 'Levi', 'levi(L)', LEVI),
  {
    work: 'Derivations of strictUpperTriangular(9)',
    source: 'let L = strictUpperTriangular(9) over Q',
    expression: 'derivations(L)',
    peer: gap('Dimension(Derivations(Basis(L)))'),
  },
  { ...large('E8', 'Identity check', 'isLeibniz(L)', gap('TestJacobi(T)')), known: 'true' },
];
