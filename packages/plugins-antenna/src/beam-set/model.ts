import { wrapDeg, type Antenna, type Column, type Services, type Subject } from '@guardband/core/plugin';
import type { ReaderServices } from '../tabulated/cuts.js';
import { tabulate, type PatternInput } from '../tabulated/tabulate.js';

interface BeamInput extends PatternInput {
  readonly azimuth: number;
}

interface Parameters {
  readonly gain?: number;
  readonly sectors: number;
  readonly beams: readonly BeamInput[];
}

interface Beam {
  readonly peakGainDbi: number;
  gainDbi(azimuthDeg: number, elevationDeg: number): number;
  gainColumn(azimuthDeg: Column, elevationDeg: Column): Column;
}

/** A later beam must be stronger by this much, so that rounding does not decide between equal ones. */
const TIE_DB = 1e-9;

/** The pattern of every beam of a panel. The one that is strongest towards the partner is on; of equals, the first. */
export default function beamSet({ gain, sectors, beams: inputs }: Parameters, services: Services): Antenna {
  const beams = inputs.map((input, index) =>
    beamOf({ ...input, gain: input.gain ?? gain }, within(services, `beams.${index}`)),
  );
  return {
    peakGainDbi: Math.max(...beams.map(({ peakGainDbi }) => peakGainDbi)),
    panels: sectors,
    gainDbi({ azimuthDeg, elevationDeg, partnerAzimuthDeg, partnerElevationDeg }) {
      const { beam: active } = beams
        .map((beam) => ({ beam, partnerDbi: beam.gainDbi(partnerAzimuthDeg, partnerElevationDeg) }))
        .reduce((best, next) => (next.partnerDbi > best.partnerDbi + TIE_DB ? next : best));
      return active.gainDbi(azimuthDeg, elevationDeg);
    },
    gainColumn: ({ azimuthDeg, elevationDeg, partnerAzimuthDeg, partnerElevationDeg }) =>
      beams
        .map((beam) => ({
          gainDbi: beam.gainColumn(azimuthDeg, elevationDeg),
          partnerDbi: beam.gainColumn(partnerAzimuthDeg, partnerElevationDeg),
        }))
        .reduce((best, next) => {
          const stronger = next.partnerDbi.greaterThan(best.partnerDbi.plus(TIE_DB));
          return {
            gainDbi: stronger.choose(next.gainDbi, best.gainDbi),
            partnerDbi: stronger.choose(next.partnerDbi, best.partnerDbi),
          };
        }).gainDbi,
  };
}

function beamOf(input: BeamInput, services: ReaderServices): Beam {
  const { gainDbi, peakGainDbi, levels } = tabulate(input, services);
  if ('spherical' in levels) {
    return services.refuse('A beam cannot have a spherical pattern.', {
      file: input.file,
      hint: 'Give its horizontal cut, and perhaps its vertical one.',
    });
  }
  return {
    peakGainDbi,
    gainDbi: (azimuthDeg, elevationDeg) =>
      gainDbi + levels.levelDb({ azimuthDeg: wrapDeg(azimuthDeg - input.azimuth), elevationDeg }),
    gainColumn: (azimuthDeg, elevationDeg) =>
      levels.levelColumn({ azimuthDeg: azimuthDeg.minus(input.azimuth).wrapDeg(), elevationDeg }).plus(gainDbi),
  };
}

/** Services whose messages are about the parameters below `path`. */
function within(services: Services, path: string): ReaderServices {
  const place = (subject: Subject = {}): Subject => ({
    ...subject,
    parameter: subject.parameter ? `${path}.${subject.parameter}` : path,
  });
  return {
    readText: (file) => services.readText(file),
    readCsv: (file, columns) => services.readCsv(file, columns),
    refuse: (message, subject) => services.refuse(message, place(subject)),
    warn: (code, message, subject) => services.warn(code, message, place(subject)),
  };
}
