import type { Table } from '../api/column.js';
import { lastAtMost, lookUp as lookUpOne } from '../math/table.js';
import { enclosed, factsOf } from './facts.js';
import { justBelow } from './selection.js';
import type { Store } from './store.js';
import { constant, keyOf, valueAt, varies, type Facts, type Settings, type Term } from './term.js';

/** A straight line that holds from `x` up to the next piece. */
interface Piece {
  readonly x: number;
  readonly y: number;
  readonly slope: number;
}

const CELLS_PER_PIECE = 8;
const MOST_CELLS = 4096;

/** The slope from `y0` to `y1` over `length`, lowered by the last digits if rounding would carry the line past `y1`. */
export function slopeWithin(y0: number, y1: number, length: number): number {
  if (y0 === y1) return 0;
  let slope = (y1 - y0) / length;
  if (!Number.isFinite(slope)) return NaN;
  while (Math.sign(y0 + slope * length - y1) === Math.sign(y1 - y0))
    slope = Math.sign(slope) * justBelow(Math.abs(slope));
  return slope;
}

/** The first and the last piece are level, and stand for all that lies beyond the table. */
function piecesOf({ x, y }: Table): Piece[] {
  const pieces: Piece[] = [{ x: justBelow(x[0]!), y: y[0]!, slope: 0 }];
  for (let i = 0; i + 1 < x.length; i++) {
    const length = x[i + 1]! - x[i]!;
    if (length > 0) pieces.push({ x: x[i]!, y: y[i]!, slope: slopeWithin(y[i]!, y[i + 1]!, length) });
  }
  return [...pieces, { x: x.at(-1)!, y: y.at(-1)!, slope: 0 }];
}

function along({ x, y, slope }: Piece, at: number): number {
  return slope === 0 ? y : y + slope * (at - x);
}

function factsOver(pieces: readonly Piece[], input: Facts): Facts {
  let [min, max, previous, continuous] = [Infinity, -Infinity, NaN, true];
  pieces.forEach((piece, i) => {
    const start = along(piece, Math.max(piece.x, input.min));
    const end = along(piece, Math.min(pieces[i + 1]?.x ?? Infinity, input.max));
    if (Math.abs(start - previous) > 1e-12 * Math.abs(start)) continuous = false;
    [min, max, previous] = [Math.min(min, start, end), Math.max(max, start, end), end];
  });
  if (Number.isNaN(min)) return enclosed(-Infinity, Infinity, true);
  // A step at the very end of the input's range may never be taken.
  const endsOnStep = !continuous && input.max === pieces.at(-1)!.x;
  if (!input.dense || endsOnStep) return enclosed(min, max, input.maybeNaN);
  return { ...input, min, max, dense: continuous };
}

/**
 * What the kernel reads: the cells per unit of `x`; then `x`, `y`, slope and end of each piece; then, for each of the
 * equal cells between `low` and `high`, the last piece that starts in an earlier cell. A search spans only one cell.
 */
function layOut(pieces: readonly Piece[]): Settings {
  const [low, high] = [pieces[0]!.x, pieces.at(-1)!.x];
  const cells = Math.min(pieces.length * CELLS_PER_PIECE, MOST_CELLS);
  const cellsPerUnit = Number.isFinite(cells / (high - low)) ? cells / (high - low) : 0;
  const data = new Float64Array(1 + 4 * pieces.length + cells / 2 + 1);
  data.set([cellsPerUnit, ...pieces.flatMap(({ x, y, slope }, i) => [x, y, slope, pieces[i + 1]?.x ?? Infinity])]);
  const index = new Uint32Array(data.buffer, 8 * (1 + 4 * pieces.length));
  const cellOf = (x: number): number => (x - low) * cellsPerUnit + 2 ** 52 - 2 ** 52;
  for (let cell = 0, piece = 0; cell < index.length; cell++) {
    while (piece + 1 < pieces.length && cellOf(pieces[piece + 1]!.x) < cell) piece++;
    index[cell] = piece;
  }
  return { low, high, size: pieces.length, data };
}

function check({ x, y }: Table): void {
  if (x.length === 0 || x.length !== y.length) {
    throw new RangeError(
      `A table needs one y for each x, and at least one point. It has ${x.length} x and ${y.length} y.`,
    );
  }
  const wrong = x.findIndex((value, i) => !Number.isFinite(value) || value < x[i - 1]!);
  if (wrong >= 0) throw new RangeError(`A table's x must be finite and rising, but x[${wrong}] is ${x[wrong]}.`);
}

export function lookUp(store: Store, term: Term, table: Table): Term {
  const points = store.numberOfContent(new Float64Array(table.x.concat(table.y)));
  return store.once(`lookUp ${keyOf(term)} ${table.x.length} ${points}`, () => {
    check(table);
    const width = term.node?.width ?? 1;
    if (!varies(term)) return store.list(width, (slot) => lookUpOne(table, valueAt(term, slot)));

    const input = factsOf(term);
    const all = piecesOf(table);
    const starts = all.map(({ x }) => x);
    const pieceAt = (at: number): number => Math.max(0, lastAtMost(starts, at));
    const reached = all.slice(pieceAt(input.min), pieceAt(input.max) + 1);
    if (reached.length === 1 && reached[0]!.slope === 0 && !input.maybeNaN) return constant(reached[0]!.y);
    // One piece more marks where the last one ends.
    const settings = layOut(all.slice(pieceAt(input.min), pieceAt(input.max) + 2));
    return store.term({ op: 'lookUp', width, operands: [term], facts: factsOver(reached, input), ...settings });
  });
}
