import type { Draft } from '../draft.js';

// The words around a table. Those that are not known here may change its meaning, so they are reported.

export interface Facts {
  readonly identity?: Draft['identity'];
  readonly field?: string;
  readonly dim?: number;
  readonly isAbelian?: true;
}

const FILLER = new Set(
  (
    'a all also an and any arbitrary are as be by can case classification consider constant constants defined denote ' +
    'denoted each every exists family families following follows for form given has have here in indecomposable is ' +
    'isomorphic it its law lemma let multiplication multiplications name nilpotent notation of on one only over pairwise ' +
    'parameter parameters product products bracket brackets proposition relations respect satisfying solvable some ' +
    'such table that the then theorem there these this to we where which whose with algebra algebras filiform ' +
    'structure commutation commutator equations nonisomorphic admits up isomorphism corollary ' +
    'numbers scalars conditions example field naturally graded null simple semisimple if when'
  ).split(' '),
);

const PRODUCTS = '(?:lie )?(?:products?|brackets?|commutators?|(?:commutation )?relations|multiplications?)';

const PHRASES: readonly (readonly [RegExp, Facts])[] = [
  [
    /\b(?:other|others|remaining|rest)\b[a-z ]{0,60}?\b(?:anti|skew) ?(?:symmetry|commutativity)(?: or (?:are )?zero)?\b/,
    { identity: 'lie' },
  ],
  [/\b(?:other|others|omitted|remaining|unlisted|rest)\b[a-z ]{0,60}?\b(?:zero|vanish(?:ing)?|trivial)\b/, {}],
  [new RegExp(`\\bnon ?(?:zero|trivial|vanishing) (?=${PRODUCTS})`), {}],
  [/\bnon (?:isomorphic|split|abelian|nilpotent)\b/, {}],
  [/^(?:the )?abelian(?: algebra)?$|\ball (?:products|brackets) (?:are zero|vanish)\b/, { isAbelian: true }],
  [/\bleft leibniz\b/, { identity: 'left' }],
  [/\bright leibniz\b/, { identity: 'right' }],
  [/\bnon lie(?: leibniz)?\b|\bleibniz\b/, { identity: 'leibniz' }],
  [/\blie\b/, { identity: 'lie' }],
  [/\bcomplex(?: numbers?)?\b/, { field: 'C' }],
  [/\breals?(?: numbers?)?\b/, { field: 'R' }],
  [/\brationals?(?: numbers?)?\b/, { field: 'Q' }],
];

const NUMBERS = 'one two three four five six seven eight nine ten'.split(' ');
const DIMENSIONAL = new RegExp(`\\b(${NUMBERS.join('|')}) dimensional\\b`);

/** Whether these letters are a word and not a product. */
export function isCommonWord(text: string): boolean {
  return (
    text.length > 1 &&
    (FILLER.has(text.toLowerCase()) ||
      /^(or|not|non|odd|mod|dim|lie|two|six|sin|cos|tan|exp|log|ln|arg|max|min|gcd|im)$/i.test(text))
  );
}

/** What a run of words says, or nothing if it is not understood. */
export function readProse(words: readonly string[]): Facts | undefined {
  let text = words.join(' ').toLowerCase();
  const size = DIMENSIONAL.exec(text);
  let facts: Facts = size ? { dim: NUMBERS.indexOf(size[1]) + 1 } : {};
  text = text.replace(DIMENSIONAL, '');
  for (const [phrase, said] of PHRASES) {
    if (phrase.test(text)) facts = { ...said, ...facts };
    text = text.replace(new RegExp(phrase, 'g'), '');
  }
  return text.split(' ').every((word) => word === '' || FILLER.has(word)) ? facts : undefined;
}
