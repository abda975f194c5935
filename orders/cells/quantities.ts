const amount = /^([-−–(+]?)\s*([\d.,'’\s]*\d)[.,]?(?:e[+-]?\d+)?\s*([-−)]?)\s*\p{L}{0,8}\.?$/iu;

/**
 * Only a quantity's sign matters, so its decimal and thousands marks need no guessing. Accounts
 * write a negative number as (3) or 3-. Undefined for text that is no amount.
 */
export function signOf(text: string): -1 | 0 | 1 | undefined {
  const match = text.length <= 40 ? amount.exec(text) : null;
  if (!match) return undefined;
  const [, before = '', digits = '', after = ''] = match;
  if (!/[1-9]/.test(digits)) return 0;
  return before.replace('+', '') || after ? -1 : 1;
}
