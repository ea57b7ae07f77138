import type { Statistics, SystemResult } from '@guardband/core';

type Signals = SystemResult['signals'];

const ALL = 'iRSS.all';

const isMechanism = (signal: string): boolean => signal.startsWith('iRSS.') && signal !== ALL;
const isAbsent = ({ mean, infinite }: Statistics): boolean => mean === null && Boolean(infinite);

/** The mechanisms that put no power into any event. */
export function idleMechanisms(signals: Signals): string[] {
  const idle = Object.keys(signals).filter((signal) => isMechanism(signal) && isAbsent(signals[signal]!));
  return idle.map((signal) => signal.slice('iRSS.'.length));
}

/** Without the iRSS of an idle mechanism, and without that of all where one mechanism is the whole of it. */
export function signalsToShow(signals: Signals): Signals {
  const present = Object.entries(signals).filter(([signal, of]) => !(signal.startsWith('iRSS.') && isAbsent(of)));
  const repeated = present.filter(([signal]) => isMechanism(signal)).length === 1;
  return Object.fromEntries(present.filter(([signal]) => !(repeated && signal === ALL)));
}
