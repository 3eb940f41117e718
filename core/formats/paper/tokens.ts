import { LETTERS } from '../../fields/names.js';
import type { Place } from '../draft.js';
import { GREEK, TEX_LETTERS } from '../greek.js';
import { isCommonWord } from './prose.js';

// LaTeX and text copied from a PDF, as one stream of tokens. Layout leaves only the gap before a token.

/** A `wide` gap is \quad, a cell, a row, or the edge of a formula: no product runs across it. */
export const GAP = { none: 0, space: 1, line: 2, wide: 3 } as const;

export interface Token extends Place {
  /** A `field` is a letter in blackboard bold. */
  readonly kind: 'number' | 'letter' | 'word' | 'field' | 'symbol';
  readonly text: string;
  readonly gap: number;
}

const words = (list: string): Set<string> => new Set(list.split(' '));

const SYMBOLS = new Map(
  Object.entries({
    '-': '− – — ‐ ‑ ‒',
    '·': '\\cdot \\cdotp \\centerdot ⋅ ∙',
    '*': '\\ast \\star ∗',
    '×': '\\times',
    '∘': '\\circ ◦',
    '/': '∕ ⁄',
    '[': '\\lbrack',
    ']': '\\rbrack',
    '\\{': '\\lbrace',
    '\\}': '\\rbrace',
    '⟨': '\\langle 〈',
    '⟩': '\\rangle 〉',
    '⌊': '\\lfloor',
    '⌋': '\\rfloor',
    '<=': '\\le \\leq \\leqslant \\leqq ≤ ⩽ ≦',
    '>=': '\\ge \\geq \\geqslant \\geqq ≥ ⩾ ≧',
    '<': '\\lt',
    '>': '\\gt',
    '!=': '\\ne \\neq ≠ =\u0338 \u0338=',
    '=': ':= \\coloneqq',
    '∈': '\\in',
    '∉': '\\notin ∈\u0338 /∈ ∈/',
    '∖': '\\setminus \\backslash \\smallsetminus',
    '…': '\\dots \\ldots \\cdots \\dotsc \\dotsb ⋯ ··· ... ..',
    '±': '\\pm',
    '∓': '\\mp',
    '√': '\\sqrt',
    '∑': '\\sum',
    '∧': '\\wedge',
    '|': '\\vert \\mid \\lvert \\rvert',
    ':': '\\colon',
    "'": '′ ’ \\prime',
    '\\frac': '\\dfrac \\tfrac \\cfrac \\nicefrac \\sfrac',
    '\\overline': '\\bar',
  }).flatMap(([plain, forms]) => forms.split(' ').map((form) => [form, plain])),
);

const WIDE = words(
  '\\\\ & $ \\[ \\] \\( \\) \\quad \\qquad \\eqno \\cr \\newline \\par \\hfill \\hline \\toprule \\midrule \\bottomrule ' +
    '\\tabularnewline \\smallskip \\medskip \\bigskip \\forall ∀ \\bullet • ⎧ ⎨ ⎩ ⎪ ' +
    // The large left braces of TeX's fonts, as a PDF gives them.
    '\x08 \x1a \uf8f1 \uf8f2 \uf8f3 \uf8f4',
);
const SPACES = words('~ \\, \\; \\: \\> \\enspace \\thinspace \\enskip \\space \\allowbreak \\linebreak');
const IGNORED =
  /^\\(!|\/|left|right|middle|[bB]igg?[lrm]?|(display|text|script)style|(no)?limits|nonumber|notag|noindent|centering|small|footnotesize|scriptsize|ensuremath|allowdisplaybreaks|bf|rm|it|cal|sf|em|frak|bm|boldsymbol|pmb|vec|operatorname|math(bf|rm|it|cal|sf|frak|scr|op|normal))$/;
const TEXT_COMMAND = /^\\(text(rm|it|bf|sf|up|normal)?|mbox|hbox|emph|(short)?intertext)$/;

const ARGUMENT = '\\s{0,9}\\{(?:[^{}]|\\{[^{}]{0,99}\\}){0,200}\\}';
const POSITION = '(?:\\[[a-zA-Z!]{1,4}\\])?';
/** Commands that only lay out the page, with their arguments. */
const LAYOUT = new RegExp(
  [
    `\\\\begin\\{(?:tabularx|tabular\\*)\\}${ARGUMENT}${ARGUMENT}`,
    `\\\\begin\\{(?:array|tabular|longtable|alignat\\*?|alignedat)\\}${POSITION}${ARGUMENT}`,
    `\\\\(?:begin|end)\\{[a-zA-Z*]{1,30}\\}${POSITION}`,
    '\\\\\\\\\\*?(?: ?\\[ ?-?[\\d.]{1,9} ?[a-z]{2} ?\\])?',
    `\\\\(?:label|tag\\*?|[hv]space\\*?|[hv]?phantom|cline|noalign)${ARGUMENT}`,
    `\\\\(?:documentclass|usepackage)(?:\\[[^\\]]{0,99}\\])?${ARGUMENT}`,
    `\\\\multi(?:column|row)${ARGUMENT}${ARGUMENT}`,
    '\\\\(?:left|right) ?\\.',
    '\\\\(?:[hvm]skip|m?kern) ?-?[\\d.]{1,9} ?[a-z]{2}',
  ].join('|'),
  'y',
);
const MACRO = /\\(?:(?:re)?newcommand\*?|def)\s?\{?(\\[a-zA-Z]{1,30})\}?\s?\{((?:[^{}#]|\{[^{}#]{0,50}\}){0,50})\}/y;
const FIELD = /\\(?:mathbb|Bbb|mathds)(?:\s?\{\s?([A-Z])\s?\}|\s([A-Z]))|\\([CRQZNKF])\3?(?![a-zA-Z])/y;
const LONG_NAME = new RegExp(`\\\\(?:mathit|mathfrak|textit)\\{([${LETTERS}][${LETTERS}0-9]{0,40})\\}`, 'y');
const SUBSCRIPTS = '₀-₉₊₋ᵢⱼₖₗₘₙ';
const SUPERSCRIPTS = '⁰¹²³⁴-⁹⁺⁻ⁱʲⁿ';
const PIECE = new RegExp(
  `\\s+|%[^\\n\\r]*|\\\\not ?(?:=|\\\\in(?![a-z]))|\\\\[a-zA-Z]+|\\\\[^]|\\d+(?:\\.\\d+)?|[A-Za-zﬀ-ﬆ]+|` +
    `[${SUBSCRIPTS}]+|[${SUPERSCRIPTS}]+|[<>!:]=|[=∈]\u0338|\u0338 ?=|/∈|∈/|\\.(?: ?\\.){1,2}|·(?: ?·){2}|[^]`,
  'uy',
);
const IS_LETTER = new RegExp(`^[${LETTERS}]$`);
const IS_SUBSCRIPT = new RegExp(`^[${SUBSCRIPTS}]`);
const IS_SUPERSCRIPT = new RegExp(`^[${SUPERSCRIPTS}]`);

/** @param offset Where `source` begins in the whole text. */
export function tokenize(source: string, offset = 0): Token[] {
  const tokens = withoutIdleBraces(new Lexer(source).run());
  return offset === 0
    ? tokens
    : tokens.map((token) => ({ ...token, start: token.start + offset, end: token.end + offset }));
}

class Lexer {
  private readonly tokens: Token[] = [];
  /** For each open brace, whether it belongs to \text. */
  private readonly braces: boolean[] = [];
  private at = 0;
  private start = 0;
  private gap: number = GAP.wide;

  /** The commands without arguments that the text has defined. */
  private readonly macros = new Map<string, Token[]>();

  constructor(private readonly source: string) {}

  run(): Token[] {
    while (this.at < this.source.length) {
      this.start = this.at;
      let match: RegExpExecArray | null;
      const isCommand = this.source[this.at] === '\\';
      if (isCommand && this.expand()) continue;
      if (isCommand && (match = this.take(MACRO))) this.macros.set(match[1], new Lexer(match[2]).run());
      else if (isCommand && this.take(LAYOUT)) this.widen(GAP.wide);
      else if (isCommand && (match = this.take(FIELD))) this.push('field', match[1] ?? match[2] ?? match[3]);
      else if (isCommand && (match = this.take(LONG_NAME)))
        this.push(isCommonWord(match[1]) ? 'word' : 'letter', match[1]);
      else this.piece(this.take(PIECE)![0]);
    }
    return this.tokens;
  }

  private expand(): boolean {
    const body = this.macros.size === 0 ? undefined : this.macros.get(this.take(/\\[a-zA-Z]+/y)?.[0] ?? '');
    if (body === undefined) this.at = this.start;
    for (const { kind, text } of body ?? []) this.push(kind, text);
    return body !== undefined;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.source);
    if (match) this.at += match[0].length;
    return match;
  }

  private widen(gap: number): void {
    this.gap = Math.max(this.gap, gap);
  }

  private push(kind: Token['kind'], text: string, start = this.start, end = this.at): void {
    this.tokens.push({ kind, text, start, end, gap: this.gap });
    this.gap = GAP.none;
  }

  private piece(text: string): void {
    const previous = this.tokens.at(-1);
    if (/^\s/.test(text)) this.widen(/[\n\r]/.test(text) ? GAP.line : GAP.space);
    else if (text[0] === '%' || IGNORED.test(text) || /^[\u00ad\u200b-\u200f\u2060-\u2063]$/.test(text)) return;
    else if (WIDE.has(text)) this.widen(GAP.wide);
    else if (text === '\\ ' && previous?.kind !== 'number' && this.take(/(?=\{[^\\}])/y)) this.push('symbol', '∖');
    else if (SPACES.has(text) || /^\\\s/.test(text)) this.widen(GAP.space);
    else if (TEXT_COMMAND.test(text) && this.take(/\s?\{/y)) this.braces.push(true);
    else if (text === '{' || text === '}') this.brace(text);
    else if (/^\d/.test(text)) this.number(text);
    else if (/^[A-Za-zﬀ-ﬆ]/.test(text)) this.letters(text.normalize('NFKC'));
    else if (IS_SUBSCRIPT.test(text)) this.script('_', text);
    else if (IS_SUPERSCRIPT.test(text)) this.script('^', text);
    else if (/^\\(dim|span|Span)$/.test(text)) this.push('word', text.slice(1));
    else if (text[0] === '\\' && TEX_LETTERS.has(text.slice(1))) this.push('letter', TEX_LETTERS.get(text.slice(1))!);
    else this.sign(text);
  }

  private brace(text: string): void {
    if (text === '{') this.braces.push(false);
    if (text === '{' || !this.braces.pop()) this.push('symbol', text);
  }

  /** A PDF gives the stroke of ≠ as a 6. */
  private number(text: string): void {
    const previous = this.tokens.at(-1);
    const isStroke = text === '6' && this.gap === GAP.space && previous?.text !== 'e' && this.take(/=(?= )/y);
    this.push(isStroke ? 'symbol' : 'number', isStroke ? '!=' : text);
  }

  private sign(text: string): void {
    const plain = text.normalize('NFKC');
    if (text.startsWith('\\not') && /(=|\\in)$/.test(text)) this.push('symbol', text.endsWith('=') ? '!=' : '∉');
    else if (/^[ℂℝℚℤℕ𝔽𝕂]$/u.test(text)) this.push('field', plain);
    else if (IS_LETTER.test(text) && text !== 'µ') this.push('letter', text);
    else if (IS_LETTER.test(plain)) this.push('letter', plain);
    else this.push('symbol', SYMBOLS.get(text.replaceAll(' ', '')) ?? text);
  }

  private script(sign: string, text: string): void {
    this.push('symbol', sign);
    this.push('symbol', '{');
    for (const part of text.normalize('NFKC').match(/\d+|\D/g) ?? []) {
      this.push(/\d/.test(part) ? 'number' : /[a-z]/.test(part) ? 'letter' : 'symbol', SYMBOLS.get(part) ?? part);
    }
    this.push('symbol', '}');
  }

  /** A run of letters is a word, or else a product: `abe_3`. */
  private letters(text: string): void {
    if (GREEK.has(text)) this.push('letter', GREEK.get(text)!);
    else if (text === 'sqrt') this.push('symbol', '√');
    else if (this.isWord(text)) this.push('word', text);
    else
      [...text].forEach((letter, i) =>
        this.push('letter', letter, this.start + i, Math.min(this.start + i + 1, this.at)),
      );
  }

  private isWord(text: string): boolean {
    const previous = this.tokens.at(-1);
    const following = this.source.slice(this.at, this.at + 9);
    if (text.length === 1) {
      const isArticle = text === 'a' ? previous?.kind === 'word' : text === 'A' && (previous?.text ?? '.') === '.';
      return isArticle && /^\s([a-zA-Z]{3}|\$?\w\$?-)/.test(following);
    }
    if (/^[_^\d₀-₉]/.test(following)) return text.length > 4;
    if (text.length > 3 ? !/^([a-z])[i-n]\1[i-n]$/.test(text) : isCommonWord(text) || text === 'GF') return true;
    const followsProse = previous?.kind === 'word' || (previous?.kind === 'letter' && /^[a-zA-Z]$/.test(previous.text));
    const hasLostIndex = /^.?e[i-n]/.test(text);
    return !hasLostIndex && followsProse && this.gap > GAP.none && !/^\s?[=≠\\]/.test(following);
  }
}

/** `{e}_1` is `e_1`, `{[}` is `[`, and `{}` is nothing. */
function withoutIdleBraces(tokens: readonly Token[]): Token[] {
  const kept: Token[] = [];
  let gap = 0;
  for (const token of tokens) {
    const [before, last] = [kept.at(-2), kept.at(-1)];
    if (token.text === '}' && last?.text === '{' && !['_', '^', '\\frac', '}'].includes(before?.text ?? '')) {
      gap = kept.pop()!.gap;
    } else if (
      token.text === '}' &&
      before?.text === '{' &&
      last &&
      (/^[[\]]$/.test(last.text) || last.kind === 'word' || (last.kind === 'letter' && kept.at(-3)?.text !== '∈'))
    ) {
      kept.splice(-2, 2, { ...last, gap: before.gap, end: token.end });
    } else {
      kept.push(gap > token.gap ? { ...token, gap } : token);
      gap = 0;
    }
  }
  return kept;
}
