import {
  conditionsLatex,
  expressionLatex,
  mapLines,
  matrixLines,
  rootsLatex,
  valueLines,
} from '../../core/results/latex.js';
import { nameLatex, vectorLatex } from '../../core/results/latex-notation.js';
import type { Case, ListResult, Result } from '../../core/results/result.js';
import { type Content, html, math, note, paged } from './dom.js';

// Results laid out for a narrow page: where a paper has one long formula, here are lines that wrap.

function lines(formulas: readonly string[]): HTMLElement {
  return html(
    'div',
    { class: 'formulas' },
    paged(formulas, (latex) => html('div', {}, math(latex))),
  );
}

function labelled(label: string, content: Content): HTMLElement {
  return html('div', { class: 'labelled' }, html('span', { class: 'label' }, label), html('div', {}, content));
}

function caseRow({ when, result }: Case, subject?: string): HTMLElement {
  const condition = html('div', { class: 'condition' }, 'If ', math(conditionsLatex(when)), ':');
  return html('div', { class: 'case' }, condition, drawResult(result, subject));
}

function listItems({ items }: ListResult): Content {
  if (items.length === 0) return note('None.');
  return html(
    'ol',
    {},
    paged(items, (item) => html('li', {}, drawResult(item))),
  );
}

/** @param subject The expression whose value this is, to stand on the left of the equation. */
function value(result: Result, subject?: string): Content {
  const left = subject === undefined ? undefined : expressionLatex(subject);
  const equals = left === undefined ? '' : `${left} = `;
  switch (result.kind) {
    case 'error':
      return html('p', { class: 'error' }, result.message);
    case 'undecided':
      return html('p', { class: 'warning' }, `Undecided. ${result.reason}`);
    case 'bounds':
      return [
        lines(left === undefined ? valueLines(result) : [`${result.lower} \\leq ${left} \\leq ${result.upper}`]),
        html('p', { class: 'warning' }, `Undecided. ${result.reason}`),
      ];
    case 'boolean':
      return [html('div', {}, String(result.value)), result.reason !== undefined && note(result.reason)];
    case 'text':
      return html('div', { class: 'prose' }, result.value);
    case 'cases':
      return paged(result.cases, (item) => caseRow(item, subject));
    case 'list':
      return listItems(result);
    case 'subspace':
      return html(
        'div',
        { class: 'scroll' },
        math(equals + valueLines(result)[0]),
        result.dim > 0 && html('span', { class: 'dim' }, `dim ${result.dim}`),
      );
    case 'algebra': {
      const [header, ...products] = valueLines(result);
      return [lines([header]), lines(products)];
    }
    case 'groebner':
      return [labelled('Verdict', result.verdict), lines(valueLines(result))];
    case 'representation':
      return [labelled('Degree', String(result.degree)), lines(valueLines(result))];
    case 'map':
    case 'presentation':
    case 'families':
      return lines(valueLines(result));
    default:
      return lines([equals + valueLines(result)[0]]);
  }
}

function extras(result: Result): Content {
  const pairing = result.kind === 'algebra' ? result.pairing : undefined;
  return [
    'witness' in result && result.witness && labelled('Witness', drawResult(result.witness)),
    result.kind !== 'map' && 'map' in result && result.map && labelled('Map', lines(mapLines(result.map))),
    result.kind === 'algebra' && result.matrices && labelled('Matrices', lines(matrixLines(result.matrices))),
    pairing &&
      labelled(
        'Pairing',
        lines(pairing.map(([x, y, v]) => `(${nameLatex(x)}, ${nameLatex(y)}) \\mapsto ${vectorLatex(v)}`)),
      ),
  ];
}

export function drawResult(result: Result, subject?: string): Content {
  const { title, roots = {}, assumptions = [], related = {}, notes = [], method } = result;
  return [
    title !== undefined && html('div', { class: 'title' }, title),
    value(result, subject),
    extras(result),
    Object.entries(related).map(([label, other]) => labelled(label, drawResult(other))),
    Object.keys(roots).length > 0 && labelled('Where', math(rootsLatex(roots))),
    assumptions.length > 0 && labelled('Assuming', math(conditionsLatex(assumptions))),
    notes.map((text) => note(text)),
    method !== undefined && note(`Method: ${method}`),
  ];
}
