import type { Range } from 'vscode-languageclient';
import type { Insertion, PanelView } from '../../server/protocol-views.js';

/** An entry to scroll to, among the evaluated expressions or else the algebra's own. */
export interface Target {
  readonly expression: string;
  readonly evaluated: boolean;
}

export type ToPanel =
  | { readonly kind: 'view'; readonly view: PanelView | null; readonly target?: Target }
  /** The text has changed, and the view for it is on its way. */
  | { readonly kind: 'stale' };

export type FromPanel =
  | { readonly kind: 'ready' }
  | { readonly kind: 'source' | 'repair'; readonly range: Range }
  | { readonly kind: 'copy'; readonly text: string }
  | { readonly kind: 'compute' | 'cancel' | 'forget'; readonly expressions: readonly string[] }
  | { readonly kind: 'insert'; readonly expression: string; readonly as: Insertion };
