// The normal quantile, as one ratio of polynomials for the middle 95 % and another for the tails.
import { ln } from './exponential';
import { all, cubic, mul, mulAdd, pick, quadratic, signed, sub } from './lanes';
import { operand, outputEnd, Step } from './step';

const CHUNK_BYTES: usize = 4096;
/** Which vectors of a chunk reach into a tail. Listing them first spares the main loop a branch that would be missed. */
const PENDING = memory.data(<i32>CHUNK_BYTES / 4 + 4);

function inTail(p: v128): v128 {
  return f64x2.gt(f64x2.abs(sub(p, all(0.5))), all(0.475));
}

function middle(p: v128): v128 {
  const r = mul(p, sub(all(1), p));
  const r2 = mul(r, r);
  const r4 = mul(r2, r2);
  const above = mulAdd(
    cubic(r, r2, 112008749.58120406, 383343748.3682813, 355304164.98224145, 41382601.760015614),
    r4,
    cubic(r, r2, 6.749333171311886, 3576.2456693089252, 360418.86797616386, 10883648.97836911),
  );
  const below = mulAdd(
    cubic(r, r2, 38185734.85594293, 174620095.50540647, 249786144.99342275, 73483697.10616428),
    r4,
    cubic(r, r2, 1, 665.4948633121015, 80908.0070460992, 2964381.599717651),
  );
  return f64x2.div(mul(sub(p, all(0.5)), above), below);
}

function tail(p: v128): v128 {
  const beyond = f64x2.pmin(p, sub(all(1), p));
  const t = sub(f64x2.sqrt(f64x2.neg(ln(beyond))), all(1.9));
  const t2 = mul(t, t);
  const t4 = mul(t2, t2);
  const above = mulAdd(
    cubic(t, t2, 0.1260653902965978, 0.008550563542070884, 2.3379544526478703e-4, 1.8731325489587625e-6),
    t4,
    cubic(t, t2, 1.9260054468599113, 3.8593220185497836, 2.6957779161266515, 0.8470272185856306),
  );
  const below = mulAdd(
    quadratic(t, t2, 0.005741429866936186, 1.6280465873872642e-4, 1.3244997369095496e-6),
    t4,
    cubic(t, t2, 1, 1.1488868355251736, 0.4612510313932662, 0.07866266050187729),
  );
  return signed(pick(f64x2.eq(beyond, all(0)), all(Infinity), f64x2.div(above, below)), sub(p, all(0.5)));
}

export function fillNormal(step: Step, events: u32): void {
  const input = operand(step, 0);
  const scale = all(input.scale);
  const offset = all(input.offset);
  const toInput = input.address - step.output;
  const end = outputEnd(step, events);
  for (let at = step.output; at < end;) {
    let pending = PENDING;
    const chunkEnd = min(end, at + CHUNK_BYTES);
    do {
      const p = mulAdd(v128.load(at + toInput), scale, offset);
      v128.store(at, middle(p));
      store<usize>(pending, at);
      pending += (<usize>v128.any_true(inTail(p))) << 2;
    } while ((at += 16) < chunkEnd);
    if (pending === PENDING) continue;
    do {
      const place = load<usize>((pending -= 4));
      const p = mulAdd(v128.load(place + toInput), scale, offset);
      v128.store(place, pick(inTail(p), tail(p), v128.load(place)));
    } while (pending > PENDING);
  }
}
