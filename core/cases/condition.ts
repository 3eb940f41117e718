export type Relation = '=' | '!=' | '<' | '<=' | '>' | '>=';

/** A condition on parameters. Its scalars are text. Inequalities need a real field. */
export type Condition =
  | { readonly left: string; readonly relation: Relation; readonly right: string }
  | { readonly left: string; readonly relation: 'in' | 'not in'; readonly values: readonly string[] };

/** In `.leib` syntax. */
export function formatCondition(condition: Condition): string {
  if ('right' in condition) return `${condition.left} ${condition.relation} ${condition.right}`;
  if (condition.relation === 'in') return `${condition.left} in {${condition.values.join(', ')}}`;
  return condition.values.map((value) => `${condition.left} != ${value}`).join(', ');
}

/** Its scalars, the left one first. */
export function sidesOf(condition: Condition): string[] {
  return [condition.left, ...('right' in condition ? [condition.right] : condition.values)];
}
