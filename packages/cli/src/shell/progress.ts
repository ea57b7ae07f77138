import type { Progress } from '@guardband/core';
import { grouped } from './output.js';

/** A run that is over sooner than this shows no progress. */
const QUIET_MS = 400;
const REDRAW_MS = 100;
const BAR_CELLS = 20;
const CLEAR_LINE = '\r\u001b[K';

/** A time to the precision that a person wants, such as `45 s`, `3 min 20 s` or `2 h 5 min`. */
export function formatDuration(seconds: number): string {
  if (seconds < 9.95) return `${Math.max(0.1, seconds).toFixed(1)} s`;
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole} s`;
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  const minutes = Math.round(seconds / 60);
  return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

function describe({ events, totalEvents, secondsLeft }: Progress): string {
  const share = events / totalEvents;
  const bar = '█'.repeat(Math.floor(share * BAR_CELLS)).padEnd(BAR_CELLS, '░');
  const left = secondsLeft === undefined ? '' : `, ${formatDuration(secondsLeft)} left`;
  return `${bar} ${Math.floor(100 * share)}% of ${grouped(totalEvents)} events${left}`;
}

let drawn = false;

/** Makes way for a message. The line comes back with the next progress. */
export function clearProgress(): void {
  if (drawn) process.stderr.write(CLEAR_LINE);
  drawn = false;
}

/** Does some work while a line on standard error shows its progress, if that is a terminal. */
export async function withProgress<T>(work: (onProgress: (progress: Progress) => void) => Promise<T>): Promise<T> {
  const { stderr } = process;
  let dueMs = stderr.isTTY && process.env['TERM'] !== 'dumb' ? performance.now() + QUIET_MS : Infinity;
  try {
    return await work((progress) => {
      if (performance.now() < dueMs) return;
      stderr.write(CLEAR_LINE + describe(progress).slice(0, (stderr.columns || 80) - 1));
      dueMs = performance.now() + REDRAW_MS;
      drawn = true;
    });
  } finally {
    clearProgress();
  }
}
