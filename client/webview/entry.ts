import { equationLatex, expressionLatex } from '../../core/results/latex.js';
import { type Result, statusOf } from '../../core/results/result.js';
import type { Entry, Insertion, Outcome } from '../../server/protocol-views.js';
import { button, type Content, html, math } from './dom.js';
import { drawResult } from './result.js';

const INSERTIONS: Record<Insertion, string> = { expect: 'Insert as expect', algebra: 'Insert as algebra' };

export function computeButton(expressions: readonly string[], label: string, style?: string): HTMLElement {
  return button(`run ${expressions.join()}`, label, () => ({ kind: 'compute', expressions }), style);
}

export function waiting(outcome: Outcome<unknown>): HTMLElement {
  const progress = outcome.state === 'running' && outcome.progress ? ` ${outcome.progress}` : '';
  const text = { running: `Computing…${progress}`, cancelled: 'Cancelled.', idle: 'Not computed.', done: '' };
  return html('span', { class: 'note', role: 'status' }, text[outcome.state], ' ');
}

function buttons({ expression, insertions }: Entry, result: Result): Content {
  const status = statusOf(result);
  const copy = (): { kind: 'copy'; text: string } => ({ kind: 'copy', text: equationLatex(expression, result) });
  return [
    status !== 'decided' && computeButton([expression], 'Try again'),
    result.kind !== 'error' && result.kind !== 'undecided' && button(`copy ${expression}`, 'Copy as LaTeX', copy),
    insertions.map((as) => button(`${as} ${expression}`, INSERTIONS[as], () => ({ kind: 'insert', expression, as }))),
  ];
}

function body(entry: Entry, named: boolean): [value: Content, buttons: Content] {
  const { expression, outcome } = entry;
  if (outcome.state === 'done') {
    return [drawResult(outcome.value, named ? expression : undefined), buttons(entry, outcome.value)];
  }
  const cancel = button(`run ${expression}`, 'Cancel', () => ({ kind: 'cancel', expressions: [expression] }));
  const control = outcome.state === 'running' ? cancel : computeButton([expression], 'Compute');
  return [html('div', {}, named && [math(expressionLatex(expression)), ' '], waiting(outcome), control), undefined];
}

/** A result in full, with its buttons. */
export function drawEntry(
  entry: Entry,
  { named = true, extra }: { named?: boolean; extra?: Content } = {},
): HTMLElement {
  const [value, controls] = body(entry, named);
  return html(
    'div',
    { class: 'entry', 'data-expression': entry.expression },
    value,
    html('div', { class: 'buttons' }, controls, extra),
  );
}

/** One row of the list of invariants. */
export function drawInvariant(entry: Entry): HTMLElement {
  const [value, controls] = body(entry, false);
  return html(
    'div',
    { class: 'invariant', 'data-expression': entry.expression },
    html('dt', {}, entry.label),
    html('dd', {}, value, html('div', { class: 'buttons' }, controls)),
  );
}
