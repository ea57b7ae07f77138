import type { SwitchedBeamFit } from '@guardband/plugins-antenna';
import { fixed } from '../results/numbers.js';
import { counted } from '../shell/output.js';
import type { Mounted } from './mounted.js';

/** The fitted antenna as a workspace writes it. */
export function fittedAntenna(fit: SwitchedBeamFit): Record<string, string | number> {
  return {
    model: 'switched-beam',
    gain: `${fixed(fit.gainDbi, 2)} dBi`,
    sectors: fit.sectors,
    beamwidth: `${Number(fit.beamwidthDeg.toFixed(3))} deg`,
    mainLobe: `${fixed(fit.mainLobeDb, 2)} dB`,
    sideLobe: `${fixed(fit.sideLobeDb, 2)} dB`,
    backLobe: `${fixed(fit.backLobeDb, 2)} dB`,
  };
}

/** YAML to paste into a workspace, under comments that say how it was made. */
export function fitText(
  { station, antenna }: Mounted,
  fit: SwitchedBeamFit,
  beams: number,
  elevationDeg: number,
): string {
  const heading = [
    `Fitted to the ${antenna.id} antenna of ${station}: ${counted(beams, 'beam')} a sector, at ${elevationDeg} deg of elevation.`,
    'The three levels are relative to the peak gain, and averaged in power, not in decibels.',
  ];
  return [
    ...heading.map((line) => `# ${line.replaceAll('\n', ' ')}`),
    'antenna:',
    ...Object.entries(fittedAntenna(fit)).map(([key, value]) => `  ${key}: ${value}`),
  ].join('\n');
}
