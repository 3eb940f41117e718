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

/** The words that may stand between "other" and "zero". Any else, such as "not" or "symmetry", may change the sense. */
const LINKS = [
  ...FILLER,
  'among|assumed|basis|basic|being|between|both|commutators|considered|elements|equals?|generators|identically|lie|omitted|ones|pairs',
  'possible|set|supposed|taken|undefined|understood|unspecified|vectors|not (?:listed|shown|written|mentioned|given|displayed)',
].join('|');
const DERIVED = 'deduced|determined|either|follow|from|non|obtained|or|using|via|zero';
const others = (links: string, end: string): RegExp =>
  new RegExp(`\\b(?:others?|omitted|remaining|unlisted|rest)(?: (?:${links})){0,12}? ${end}\\b`);
const PHRASES: readonly (readonly [RegExp, Facts])[] = [
  [
    others(`${LINKS}|${DERIVED}`, '(?:anti|skew) ?(?:symmetry|commutativity)(?: or (?:are )?zero)?'),
    { identity: 'lie' },
  ],
  [others(LINKS, '(?:zero|vanish(?:ing)?|trivial)'), {}],
  [new RegExp(`\\b(?:other )?non ?(?:zero|trivial|vanishing) (?=${PRODUCTS})`), {}],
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
    if (!phrase.test(text)) continue;
    if (said.field && facts.field) return undefined;
    facts = { ...said, ...facts };
    text = text.replace(new RegExp(phrase, 'g'), '');
  }
  return text.split(' ').every((word) => word === '' || FILLER.has(word)) ? facts : undefined;
}

/** "Heisenberg" or "the Heisenberg algebra", but not "Symmetric", which says how the table goes on. */
export function isProperName(words: readonly string[]): boolean {
  const unknown = words.filter((word) => word !== '-' && readProse([word]) === undefined);
  const isName = (word: string): boolean =>
    /^[A-Z][a-z]{3,}$/.test(word) && !/symm|commut|skew|anti|altern|cyclic|super|left|right|other/i.test(word);
  return unknown.length > 0 && unknown.every(isName) && readProse(words) === undefined;
}
