/**
 * Disjoint alternatives, each a list of conditions, shortened by letting them overlap:
 * "b = 0, or a = 2 and b != 0" becomes "b = 0 or a = 2".
 */
export function overlapping(alternatives: readonly (readonly string[])[]): string[][] {
  const result = alternatives.map((conditions) => [...conditions]);
  result.forEach((conditions, i) => {
    for (const condition of conditions.filter((text) => text.includes(' != '))) {
      const opposite = condition.replace(' != ', ' = ');
      const rest = result[i].filter((other) => other !== condition);
      const covered = result.some(
        (others, j) => j !== i && others.every((other) => other === opposite || rest.includes(other)),
      );
      if (covered) result[i] = rest;
    }
  });
  return result;
}

/** `a = 0 or b = 0`, `a = 0 and b = 1, or a = 2` */
export function alternativesText(alternatives: readonly (readonly string[])[]): string {
  const short = overlapping(alternatives);
  return short
    .map((conditions) => conditions.join(' and '))
    .join(short.some((conditions) => conditions.length > 1) ? ', or ' : ' or ');
}
