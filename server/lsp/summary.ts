import { type Result, statusOf } from '../../core/results/result.js';
import { resultSummary } from '../../core/results/text.js';

/** The value on one line of at most this length. It is cut between words, so that no number is cut in two. */
export function shortSummary(result: Result, length: number): string {
  const text = resultSummary(result).replace(/\s+/g, ' ');
  if (text.length <= length) return text;
  if (result.kind === 'subspace') return `subspace of dimension ${result.dim}`;
  if (result.kind === 'cases')
    return `${result.cases.length} cases${statusOf(result) === 'decided' ? '' : ', not all decided'}`;
  return `${text.slice(0, text.lastIndexOf(' ', length) + 1)}…`;
}
