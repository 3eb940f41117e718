import {
  conditionsLatex,
  expressionLatex,
  mapLines,
  matrixLines,
  rootsLatex,
  valueLines,
} from '../../core/results/latex.js';
import { nameLatex, vectorLatex } from '../../core/results/latex-notation.js';
import type { Result, SubspaceResult } from '../../core/results/result.js';
import { LARGEST_GRID } from '../../server/protocol-views.js';
import { drawCases } from './cases.js';
import { type Content, folded, html, math, message, note, paged } from './dom.js';

// Results laid out for a narrow page: where a paper has one long formula, here are lines that wrap.

/** An algebra, so that a subspace that fills it can go by its name. */
export interface Whole {
  readonly name: string;
  readonly dim: number;
}

export interface Setting {
  /** The expression whose value this is, to stand on the left of the equation. */
  readonly subject?: string;
  readonly whole?: Whole;
  /** Of a Levi subalgebra: the letter for the radical. */
  readonly radical?: string;
}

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

/** A basis in more characters of LaTeX than this is folded away. */
const LONGEST_BASIS = 500;

function subspace(result: SubspaceResult, equals: string, whole?: Whole): Content {
  const dim = result.dim > 0 && html('span', { class: 'dim' }, `dim ${result.dim}`);
  const isWhole = result.dim > 0 && result.dim === whole?.dim;
  const latex = equals + (isWhole ? nameLatex(whole.name) : valueLines(result)[0]);
  if (latex.length <= LONGEST_BASIS) return html('div', { class: 'scroll' }, math(latex), dim);
  return folded([equals && [math(equals), ' '], `a subspace of dimension ${result.dim}`], () =>
    lines(result.basis.map(vectorLatex)),
  );
}

function numbered<T>(items: readonly T[], draw: (item: T) => Content): Content {
  if (items.length === 0) return note('None.');
  return html(
    'ol',
    {},
    paged(items, (item) => html('li', {}, draw(item))),
  );
}

const VERDICTS = { lie: 'Lie', leibniz: 'Leibniz', neither: 'neither Lie nor Leibniz' };

function value(result: Result, setting: Setting): Content {
  const { subject, whole } = setting;
  const left = subject === undefined ? undefined : expressionLatex(subject);
  const equals = left === undefined ? '' : `${left} = `;
  const about = left !== undefined && [math(left), ': '];
  switch (result.kind) {
    case 'error':
      return html('p', { class: 'error' }, about, message(result.message));
    case 'undecided':
      return html('p', { class: 'warning' }, about, message(`Undecided: ${result.reason}`));
    case 'bounds':
      return [
        lines(left === undefined ? valueLines(result) : [`${result.lower} \\leq ${left} \\leq ${result.upper}`]),
        html('p', { class: 'warning' }, message(`Undecided: ${result.reason}`)),
      ];
    case 'boolean':
      return html('div', {}, String(result.value));
    case 'text':
      return html('div', { class: 'prose' }, result.value);
    case 'cases':
      return drawCases(
        result.cases.map((c) => [c.when, c.result]),
        (item, condition) => drawResult(item, setting, condition),
      );
    case 'list':
      return numbered(result.items, (item) => drawResult(item));
    case 'subspace':
      return subspace(result, equals, whole);
    case 'algebra': {
      const [header, ...products] = valueLines(result);
      const draw = (): Content => [lines([header]), lines(products)];
      return result.dim <= LARGEST_GRID ? draw() : folded(`an algebra of dimension ${result.dim}`, draw);
    }
    case 'groebner':
      return [labelled('Verdict', VERDICTS[result.verdict]), lines(valueLines(result))];
    case 'representation':
      return [labelled('Degree', String(result.degree)), lines(valueLines(result))];
    case 'map':
    case 'presentation':
      return lines(valueLines(result));
    case 'families':
      return result.families.length > 1
        ? numbered(valueLines(result), (latex) => lines([latex]))
        : lines(valueLines(result));
    default:
      return lines([equals + valueLines(result)[0]]);
  }
}

function extras(result: Result): Content {
  const pairing = result.kind === 'algebra' ? result.pairing : undefined;
  return [
    result.kind === 'boolean' && result.reason !== undefined && note(message(result.reason)),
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

/** The kinds whose value is one formula, which its condition can follow as in a paper. */
const ONE_LINE: readonly Result['kind'][] = ['integer', 'boolean', 'text', 'scalar', 'vector', 'subspace'];

export function drawResult(result: Result, setting: Setting = {}, condition?: Content): Content {
  const { title, roots = {}, assumptions = [], related = {}, notes = [], method } = result;
  const isOneLine = ONE_LINE.includes(result.kind);
  return [
    !isOneLine && condition,
    title !== undefined && setting.radical === undefined && html('div', { class: 'title' }, title),
    isOneLine ? html('div', { class: 'line' }, value(result, setting), condition) : value(result, setting),
    extras(result),
    Object.entries(related).map(([label, other]) =>
      label === 'radical' && setting.radical !== undefined
        ? drawResult(other, { ...setting, subject: setting.radical })
        : labelled(label, drawResult(other)),
    ),
    Object.keys(roots).length > 0 && labelled('Where', math(rootsLatex(result))),
    assumptions.length > 0 && labelled('Assuming', math(conditionsLatex(assumptions))),
    notes.map((text) => note(message(text))),
    method !== undefined && folded('Method', () => note(message(method))),
  ];
}
