/** Whether a scalar's text has a + or − outside parentheses, a leading sign aside. */
export function isSum(text: string): boolean {
  let depth = 0;
  for (let i = 0; i < text.length; i++) {
    if (text[i] === '(' || text[i] === '{') depth++;
    else if (text[i] === ')' || text[i] === '}') depth--;
    else if (i > 0 && depth === 0 && (text[i] === '+' || text[i] === '-')) return true;
  }
  return false;
}

/** `2 x - (1 + i) y`, from pairs of a coefficient and what it multiplies. An empty symbol stands for 1. */
export function formatCombination(
  terms: Iterable<readonly [coefficient: string, symbol: string]>,
  times = '*',
): string {
  let text = '';
  for (const [coefficient, symbol] of terms) {
    if (coefficient === '0') continue;
    let term: string;
    if (symbol === '') term = coefficient;
    else if (isSum(coefficient)) term = `(${coefficient})${times}${symbol}`;
    else if (coefficient === '1' || coefficient === '-1') term = coefficient.slice(0, -1) + symbol;
    else term = coefficient + times + symbol;
    if (text === '') text = term;
    else text += term.startsWith('-') ? ` - ${term.slice(1)}` : ` + ${term}`;
  }
  return text || '0';
}
