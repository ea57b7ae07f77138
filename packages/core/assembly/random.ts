// Counter-based numbers from the SplitMix64 mixer (Steele, Lea and Flood, 2014, with Stafford's variant 13).
// A stream's sequence gives each event a state. That state is slot 0, and seeds a sequence for the other slots.
import { all, sub } from './lanes';
import { outputEnd, Step } from './step';

const GAMMA: u64 = ((<u64>0x9e3779b9) << 32) | 0x7f4a7c15;
const FIRST_FACTOR: u64 = ((<u64>0xbf58476d) << 32) | 0x1ce4e5b9;
const SECOND_FACTOR: u64 = ((<u64>0x94d049bb) << 32) | 0x133111eb;

/** The mixer but for its last shift, which is cheaper two at a time. */
function scramble(counter: u64): u64 {
  const first = (counter ^ (counter >> 30)) * FIRST_FACTOR;
  return (first ^ (first >> 27)) * SECOND_FACTOR;
}

/** Ends the mixing, and gives the top 52 bits as an odd multiple of 2^-53, which is never 0 or 1. */
function fraction(scrambled: v128): v128 {
  const bits = v128.xor(scrambled, i64x2.shr_u(scrambled, 31));
  return sub(v128.or(i64x2.shr_u(bits, 12), all(1)), all(1 - f64.EPSILON / 2));
}

/** `data` holds the stream's key. */
export function fillUniform(step: Step, events: u32, firstEvent: f64): void {
  const end = outputEnd(step, events);
  const eventBytes = step.width * 8;
  let counter = load<u64>(step.data) + <u64>firstEvent * GAMMA;
  let event = step.output;
  do {
    let state = scramble(counter);
    store<u64>(event, state);
    state ^= state >> 31;
    let at = event + 8;
    // Up to three values too many, which the next event or the buffer's slack takes.
    for (event += eventBytes; at < event; at += 32) {
      store<u64>(at, scramble((state += GAMMA)));
      store<u64>(at, scramble((state += GAMMA)), 8);
      store<u64>(at, scramble((state += GAMMA)), 16);
      store<u64>(at, scramble((state += GAMMA)), 24);
    }
    counter += GAMMA;
  } while (event < end);

  let at = step.output;
  do {
    v128.store(at, fraction(v128.load(at)));
    v128.store(at, fraction(v128.load(at, 16)), 16);
  } while ((at += 32) < end);
}
