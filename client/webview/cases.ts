import { alternativesText } from '../../core/results/alternatives.js';
import { formulaLatex } from '../../core/results/latex-notation.js';
import { type Content, html, math, paged } from './dom.js';

/** The cases cover every admissible value, so the last can do without a long condition. */
const LONGEST_LAST_CONDITION = 30;

/** Cases that have the same value are drawn once, under all their conditions. */
export function drawCases<T>(
  cases: readonly (readonly [when: readonly string[], value: T])[],
  draw: (value: T, condition: Content) => Content,
): Content {
  const groups = new Map<string, { value: T; alternatives: (readonly string[])[] }>();
  for (const [when, value] of cases) {
    const key = JSON.stringify(value);
    groups.set(key, { value, alternatives: [...(groups.get(key)?.alternatives ?? []), when] });
  }
  const all = [...groups.values()];
  return paged(all, (group) => {
    const { value, alternatives } = group;
    const text = alternativesText(alternatives);
    if (text === '') return draw(value, undefined);
    const isRest = group === all.at(-1) && all.length > 1 && text.length > LONGEST_LAST_CONDITION;
    const condition = html('div', { class: 'condition' }, isRest ? 'otherwise' : ['if ', math(formulaLatex(text))]);
    return html('div', { class: 'case' }, draw(value, condition));
  });
}
