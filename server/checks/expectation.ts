import type { ExpectAnswer } from '../../core/evaluation/query.js';
import type { Result } from '../../core/results/result.js';
import { scalarText, valueSource } from '../../core/results/source.js';
import { resultSummary } from '../../core/results/text.js';
import { type Diagnostic, type Fix, insertion, problem, replacement, withFixes } from '../diagnostics/diagnostic.js';
import type { Statement } from '../statements.js';
import { type ExpectSyntax, namesIn, oneLine, textAt } from '../syntax/tree.js';

const LONGEST_VALUE = 400;

/** Its spans count from the start of the statement. */
export function falseClaim(statement: Statement, answer: Extract<ExpectAnswer, { status: 'false' }>): Diagnostic {
  const syntax = statement.syntax as ExpectSyntax;
  const { actual, counterexample } = answer;
  const subject = oneLine(statement.text, syntax.value);
  const claim = syntax.expected ? oneLine(statement.text, syntax.expected) : 'true';
  const where = counterexample?.at.map(scalarText).join(', ');
  const message =
    counterexample && where
      ? `False: ${subject} is ${valueText(actual)}. At ${where} it is ${valueText(counterexample.actual)}, not ${claim}.`
      : `False: ${subject} is ${valueText(actual)}, not ${claim}.`;
  return problem('expect/false', syntax, message, withFixes(...corrections(statement, syntax, actual)));
}

function valueText(result: Result): string {
  const text = result.kind === 'text' && result.value !== 'infinite' ? `"${result.value}"` : resultSummary(result);
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

function corrections({ text }: Statement, syntax: ExpectSyntax, actual: Result): Fix[] {
  const [head, home] = syntax.expected ? namesIn(syntax.expected) : [];
  const inSpan =
    head?.stem === 'span' && home && /^\s*[,)]/.test(text.slice(home.end)) ? textAt(text, home) : undefined;
  if (actual.kind !== 'cases') {
    const value = valueSource(actual, inSpan);
    if (value === undefined) return [];
    const title = `Expect ${value}`;
    return [
      syntax.expected ? replacement(title, syntax.expected, value) : insertion(title, syntax.value.end, ` = ${value}`),
    ];
  }
  const [first] = syntax.conditions;
  const given = first
    ? [oneLine(text, { start: text.lastIndexOf('when', first.start) + 4, end: syntax.end }).trim()]
    : [];
  const lines = actual.cases.map(({ when, result }) => {
    const value = valueSource(result, inSpan);
    return value && `expect ${oneLine(text, syntax.value)} = ${value} when ${[...given, ...when].join(', ')}`;
  });
  return lines.every(Boolean) ? [replacement('Expect the true value in each case', syntax, lines.join('\n'))] : [];
}
