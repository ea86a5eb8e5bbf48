// A spreadsheet runs a cell that starts with =, +, - or @ as a formula, and takes one that starts with an apostrophe
// as text. A cell that already has apostrophes before such a start gains one too, so that taking one off is exact.

const FORMULA = /^'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
const NEGATIVE_NUMBER = /^-[0-9]+(?:\.[0-9]+)?(?:e[+-]?[0-9]+)?$/i;

/** A cell that no spreadsheet will run. */
export function guardFormula(cell: string): string {
  return FORMULA.test(cell) && !NEGATIVE_NUMBER.test(cell) ? `'${cell}` : cell;
}

/** The cell that `guardFormula` was given. */
export function unguardFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
