const placeholder = /^(n\/a|nan|null|-?inf(inity)?|-+|#[a-z/0]+[!?]?)$/i;

/** 1.24438E+05 still has all its digits. 1.23457E+11 has not, and stays as it is. */
function withoutExponent(text: string): string {
  const [, first, rest = '', exponent] = /^(\d)[.,](\d+)E\+(\d+)$/.exec(text) ?? [];
  return rest.length === Number(exponent) ? first + rest : text;
}

/** Undoes what exports do to a cell: padding, `="007"`, `'007`, `150040.0`, and `#N/A` for nothing. */
export function cleaned(cell: string): string {
  const text = /[\uff01-\uff5e]/.test(cell) ? cell.normalize('NFKC').trim() : cell.trim();
  if (placeholder.test(text)) return '';
  return withoutExponent(text.replace(/^="(.*)"$|^'(\d+)$|^(\d+)[.,]0{1,2}$/, '$1$2$3'));
}
