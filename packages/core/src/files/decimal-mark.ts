import { quote, type Complaint } from '../wording.js';

type Mark = '.' | ',';

const DIGITS = /^([+-]? ?)(\d[\d.,' ]*\d|[.,]?\d+)/;
const EITHER_WAY = /^[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = { '.': /^[1-9]\d{0,2}([,' ]\d{3})+(\.\d+)?$/, ',': /^[1-9]\d{0,2}([.' ]\d{3})+(,\d+)?$/ };
const UNGROUPED = { '.': /^\d*\.\d+$/, ',': /^\d*,\d+$/ };

const digitsOf = (cell: string): string => DIGITS.exec(cell)?.[2] ?? '';

/** The decimal marks with which these digits are a number. */
function marksOf(digits: string): Mark[] {
  return (['.', ','] as const).filter((mark) => UNGROUPED[mark].test(digits) || GROUPED[mark].test(digits));
}

/**
 * Learns from a file's numeric cells how it writes numbers, and gives a function that rewrites a cell with a decimal
 * point. `1,250` is read only where the delimiter or the other cells show what it means.
 */
export function numberStyle(cells: readonly string[], delimiter: string): (cell: string) => string | Complaint {
  const shown = new Set<Mark>();
  let groups = false;
  for (const digits of cells.map(digitsOf)) {
    const [mark, other] = marksOf(digits);
    if (mark === undefined || other !== undefined) continue;
    shown.add(mark);
    groups ||= digits.includes(mark === '.' ? ',' : '.');
  }
  const usual = delimiter === ';' ? ',' : '.';
  const fileMark = shown.size > 1 ? undefined : ([...shown][0] ?? usual);

  return (cell) => {
    const digits = digitsOf(cell);
    let [mark] = marksOf(digits);
    if (EITHER_WAY.test(digits)) {
      if (!fileMark || !(digits.includes(fileMark) || groups)) {
        const [decimal, whole] = [digits.replace(',', '.'), digits.replace(/[.,]/, '')];
        return {
          message: `${quote(cell)} could be ${decimal} or ${whole}.`,
          hint: `For ${whole}, leave out the mark between thousands. For a fraction, add a zero: ${digits}0.`,
        };
      }
      mark = fileMark;
    }
    if (mark === undefined) return cell;
    const plain = digits.replace(mark === '.' ? /[,' ]/g : /[.' ]/g, '').replace(',', '.');
    return cell.replace(digits, plain);
  };
}
