import { getOrCreate } from '../core/control/arrays.js';
import { problem } from './diagnostics/diagnostic.js';
import { SOURCE_LIMITS } from './limits.js';
import { plainCharacters } from './syntax/characters.js';
import { type Parsed, parseStatement } from './syntax/parse.js';
import { splitStatements } from './syntax/split.js';
import { shifted, type Span, textAt } from './syntax/tree.js';

/** `span` and `nameSpan` count from the start of the file; the spans in `syntax` and `error` from `span.start`. */
export interface Statement extends Parsed {
  readonly span: Span;
  /** With typographic signs made plain. */
  readonly text: string;
  readonly isFamily: boolean;
}

/** @param earlier Statements of an earlier text: those that are unchanged are not parsed again. */
export function readStatements(source: string, earlier: readonly Statement[] = []): Statement[] {
  if (source.length > SOURCE_LIMITS.fileSize) {
    const span = { start: 0, end: 1 };
    const error = problem('limit/file-size', span, `A file may have at most ${SOURCE_LIMITS.fileSize} characters.`);
    return [{ kind: 'unreadable', error, span, text: '', isFamily: false }];
  }
  const plain = plainCharacters(source);
  const known = new Map(earlier.map((statement) => [statement.text, statement]));
  return splitStatements(plain).map((span) => {
    const text = textAt(plain, span);
    const old = getOrCreate(known, text, () => {
      const parsed = parseStatement(text);
      const isFamily = parsed.syntax?.kind === 'algebra' && parsed.syntax.arguments.length > 0;
      return { ...parsed, text, isFamily, span: { start: 0, end: text.length } };
    });
    return { ...old, text, span, nameSpan: old.nameSpan && shifted(old.nameSpan, span.start - old.span.start) };
  });
}

/** An expression that stands outside any file, as a `show` whose spans count from five characters before it. */
export function expressionStatement(expression: string): Statement {
  const text = `show ${plainCharacters(expression)}`;
  const span = { start: -5, end: expression.length };
  const [own, extra] = splitStatements(text);
  const parsed: Parsed = extra
    ? { kind: 'show', error: problem('syntax/unexpected', extra, 'Give one expression here, such as alpha(L).') }
    : parseStatement(textAt(text, own));
  return { ...parsed, text, span, isFamily: false };
}
