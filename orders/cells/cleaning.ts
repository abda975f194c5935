/** What databases, spreadsheets and scripts write for nothing. */
const nothing =
  /^(n\/?a|n\.a\.|k\.a\.|n\/d|nan|nat|nil|null|none|false|undefined|missing|[(<[](na|null|none|blank|empty|leer|vide)[)>\]]|\\n|-?inf(inity)?|[-–—]+|[?.]|#[a-z/0]+[!?]?|0{2,4}[-./]00[-./]0{2,4}( [0:.]+)?)$/i;

/** 1.24438E+05 still has all its digits. 1.23457E+11 has not, and stays as it is. */
function withoutExponent(text: string): string {
  const [, first, rest = '', exponent] = /^(\d)[.,](\d+)E\+(\d+)$/i.exec(text) ?? [];
  return rest.length === Number(exponent) ? first + rest : text;
}

/** A spreadsheet has cut this id short, so it may stand for several. */
export const isRounded = (text: string): boolean => /^\d[.,]\d+E\+\d+$/i.test(text);

/** Most new cells are ids or stamps, and need nothing. */
const plainId = /^(?!0{2,4}-00)\w[\w :-]*\d$|^\d$/;

/** Undoes what exports do to a cell: padding, `="007"`, `'007`, `150040.0`, and `NULL` for nothing. */
export function cleaned(cell: string): string {
  if (plainId.test(cell)) return cell;
  const text = /[\uff01-\uff5e]/.test(cell) ? cell.normalize('NFKC').trim() : cell.trim();
  if (nothing.test(text)) return '';
  return withoutExponent(text.replace(/^="(.*)"$|^'(\d+)$|^(\d+)[.,]0{1,2}$/, '$1$2$3'));
}
