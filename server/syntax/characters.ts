const PLAIN: Readonly<Record<string, string>> = {
  '-': '−‐‑‒–—﹣－',
  '*': '·⋅∙×∗',
  '/': '∕⁄',
  "'": '′’',
  '"': '“”„',
  ' ': '\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\u001a',
  C: 'ℂ',
  Q: 'ℚ',
  R: 'ℝ',
};

const plainOf = new Map(Object.entries(PLAIN).flatMap(([plain, forms]) => [...forms].map((form) => [form, plain])));
const TYPOGRAPHIC = new RegExp([...plainOf.keys()].join('|'), 'g');

/** Typographic signs as their plain forms, one character for one, so that every offset stands. */
export function plainCharacters(text: string): string {
  return text.replace(TYPOGRAPHIC, (form) => plainOf.get(form) ?? form);
}

const ADVICE: readonly (readonly [characters: string, advice: string])[] = [
  ['√', 'Write a square root as sqrt(2).'],
  ['∈', 'Write `in`.'],
  ['∉', 'Write `not in`.'],
  ['±∓', 'Write the two signs as a parameter: params s where s in {1, -1}.'],
  ['…', 'Write a range with `for`: basis x_i for i in 1..n.'],
  ['.', 'A row ends without a full stop, and a decimal is written 0.5.'],
  ['\\$&', 'This looks like LaTeX, which `leib convert` and the command "Leib: Paste Table" read.'],
  ['#%', 'A comment begins with //.'],
  ['"', 'A text needs its closing " on the same line.'],
  [':', 'Write = to give a value, and put the items of an algebra between { and }.'],
  ['!', 'For "is not equal to", write != or ≠.'],
  ['_', 'An index follows its name with no space: e_1, e_{i+1}.'],
  ['ᵢⱼₖₙₘ₊₋', 'Only digits can be set low. Write e_i or e_{i+1}.'],
  ['\ufffd\0', 'The file seems to be damaged, or not to be text. Save it as UTF-8.'],
];

export function unknownCharacterMessage(character: string): string {
  const code = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
  const shown = /[\p{C}\p{M}]/u.test(character) ? code : `\`${character}\``;
  const advice = ADVICE.find(([characters]) => characters.includes(character))?.[1];
  return `The character ${shown} has no meaning here.${advice ? ` ${advice}` : ''}`;
}
