import assert from 'node:assert/strict';
import { vectorText } from '../../core/results/source.js';
import { check, tableIn } from '../support/run.js';

/**
 * Checks a source in which « and » mark what is to be underlined, against the code and message of each diagnostic.
 * A message is given by a part of it.
 */
export function assertDiagnostics(marked: string, ...expected: (readonly [code: string, message?: string])[]) {
  const source = marked.replace(/[«»]/g, '');
  const diagnostics = check(source);
  const shown = diagnostics.map(({ message, code }) => `${message} [${code}]`).join('\n');
  const remarked = diagnostics.reduceRight(
    (text, { span }) => `${text.slice(0, span.start)}«${text.slice(span.start, span.end)}»${text.slice(span.end)}`,
    source,
  );
  assert.equal(remarked, marked, shown || undefined);
  assert.deepEqual(
    diagnostics.map(({ code }) => code),
    expected.map(([code]) => code),
    shown || undefined,
  );
  expected.forEach(([, message = ''], i) => assert.ok(diagnostics[i].message.includes(message), shown));
  return diagnostics;
}

/** The source after the quick fix whose title holds these words. */
export function fixed(source: string, title: string): string {
  const fix = check(source)
    .flatMap(({ data }) => data?.fixes ?? [])
    .find((candidate) => candidate.title.includes(title));
  assert.ok(fix, `no fix "${title}"`);
  return fix.edits.reduceRight(
    (text, edit) => text.slice(0, edit.span.start) + edit.text + text.slice(edit.span.end),
    source,
  );
}

/** The rows of a table, in the order of its basis: `x y: 2 z`. */
export function rowsOf(source: string, name = 'L'): string[] {
  const { basis, rows } = tableIn(source, name);
  return rows.map(
    ([i, j, terms]) =>
      `${basis[i]} ${basis[j]}: ${vectorText(Object.fromEntries(terms.map(([k, c]) => [basis[k], c])))}`,
  );
}
