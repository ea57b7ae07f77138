/** How a receiver's four thresholds hang together: `(N+I)/N = 1 + I/N` and `C/I = C/(N+I) · (N+I)/N / (I/N)`. */
import { fromDb, toDb, type Criteria, type Services } from '../../plugin.js';

/** Thresholds are customarily rounded to a whole decibel. */
const TOLERANCE_DB = 0.5;

const riseDb = (interferenceToNoiseDb: number): number => toDb(1 + fromDb(interferenceToNoiseDb));

/** The thresholds as given, with those that follow from them. */
export function completed(given: Criteria): Criteria {
  const { 'C/I': ci, 'C/(N+I)': cni, '(N+I)/N': rise } = given;
  const fromWanted = ci !== undefined && cni !== undefined && ci > cni ? -toDb(fromDb(ci - cni) - 1) : undefined;
  const inr = given['I/N'] ?? (rise === undefined ? fromWanted : toDb(fromDb(rise) - 1));
  if (inr === undefined) return given;
  const gapDb = (rise ?? riseDb(inr)) - inr;
  return {
    'I/N': inr,
    '(N+I)/N': rise ?? riseDb(inr),
    'C/(N+I)': cni ?? (ci === undefined ? undefined : ci - gapDb),
    'C/I': ci ?? (cni === undefined ? undefined : cni + gapDb),
  };
}

/** Warns of thresholds that cannot all describe one receiver. */
export function checkConsistent(given: Criteria, services: Services): void {
  const { 'C/I': ci, 'C/(N+I)': cni, '(N+I)/N': rise, 'I/N': inr } = given;
  const warn = (message: string): void =>
    services.warn('inconsistent-criteria', message, {
      parameter: 'criteria',
      hint: 'Each is still tested as it stands. Keep the ones that you mean.',
    });
  // Compared as I/N where the rise is small, since there any two rises are within the tolerance.
  if (
    rise !== undefined &&
    inr !== undefined &&
    Math.abs(rise - riseDb(inr)) > Math.min(TOLERANCE_DB, riseDb(inr) / 4)
  ) {
    warn(`I/N of ${inr} dB means (N+I)/N of ${riseDb(inr).toFixed(2)} dB, not ${rise} dB.`);
  }
  if (ci === undefined || cni === undefined) return;
  if (rise === undefined && inr === undefined) {
    if (ci < cni) warn(`C/I of ${ci} dB cannot be below C/(N+I) of ${cni} dB.`);
    return;
  }
  const impliedDb = completed({ ...given, 'C/I': undefined })['C/I']!;
  if (Math.abs(ci - impliedDb) > TOLERANCE_DB)
    warn(`The other criteria mean C/I of ${impliedDb.toFixed(1)} dB, not ${ci} dB.`);
}
