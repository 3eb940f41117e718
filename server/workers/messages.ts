import type { Answer, Query } from '../../core/evaluation/query.js';
import type { ErrorResult, UndecidedResult } from '../../core/results/result.js';

export interface Request {
  readonly query: Query;
  readonly timeLimitMs: number;
}

/** An answer travels as the JSON of a `Timed`, whose length is then its weight in the cache. */
export type Reply =
  | { readonly kind: 'ready' }
  | { readonly kind: 'progress'; readonly message: string }
  | { readonly kind: 'answer'; readonly json: string }
  | { readonly kind: 'failure'; readonly message: string };

/** The answer to a query whose computation gave none. */
export function answerInstead({ kind }: Query, result: ErrorResult | UndecidedResult): Answer {
  if (kind === 'value') return { kind, result };
  return result.kind === 'error'
    ? { kind, status: 'error', error: result }
    : { kind, status: 'undecided', reason: result.reason };
}
