import type { Table } from '../api/column.js';
import type { Band, Signal } from '../api/radio.js';
import type { CurveInput, Selectivity } from '../api/spectrum.js';
import { fromDb } from '../math/decibels.js';
import { numeral } from '../wording.js';
import { Density, notched } from './density.js';
import { overlapMHz } from './overlap.js';
import { readCurve, type LevelUnit, type SpectrumTools } from './points.js';
import { Window } from './window.js';

function channelOf({ channel }: Signal, parameter: string, tools: SpectrumTools): Band {
  return (
    channel ?? tools.refuse("This needs the interferer's bandwidth, which its model does not give.", { parameter })
  );
}

/** What lies inside the receiver's band is already counted as unwanted emission, so an ACS acts on the rest. */
export function adjacentSelectivity(acsDb: number, parameter: string, tools: SpectrumTools): Selectivity {
  return {
    share(signal, band) {
      const channel = channelOf(signal, parameter, tools);
      const outsideMHz = overlapMHz(channel, band).negated().plus(channel.widthMHz);
      return outsideMHz.times(fromDb(-acsDb) / channel.widthMHz);
    },
  };
}

/** What gets through a mask of attenuations, with nothing inside the receiver's own band. */
function passedDensity({ x, y }: Table, widthMHz: number): Density {
  return new Density(notched({ x, y: y.map((levelDb) => -levelDb) }, -widthMHz / 2, widthMHz / 2));
}

/** Averaged over the interferer's bandwidth, with the mask's end levels held beyond its ends. */
function tabulated(attenuation: Table, parameter: string, tools: SpectrumTools): Selectivity {
  const windows = new Map<string, Window>();
  return {
    share(signal, band) {
      const { centreMHz, widthMHz } = channelOf(signal, parameter, tools);
      const offsetMHz = centreMHz.minus(band.centreMHz);
      if (attenuation.x[0]! >= 0 && offsetMHz.bounds.min - widthMHz / 2 < -band.widthMHz / 2) {
        tools.warn('one-sided-mask', 'The mask has no negative offsets, so its first level holds for all of them.', {
          parameter,
          hint: 'If it holds on both sides, add symmetric: true.',
        });
      }
      const key = `${band.widthMHz} ${widthMHz}`;
      if (!windows.has(key)) windows.set(key, new Window(passedDensity(attenuation, band.widthMHz), widthMHz));
      return windows.get(key)!.power(offsetMHz).over(widthMHz);
    },
  };
}

function constant(attenuationDb: number, parameter: string, tools: SpectrumTools): Selectivity {
  return {
    share(signal, band) {
      const { channel } = signal;
      if (channel && overlapMHz(channel, band).bounds.max > 0) {
        const message =
          "A constant blocking mask also acts inside the victim's band, so a co-channel signal counts twice: " +
          'as unwanted emission and as blocking.';
        tools.warn('blocking-counted-twice', message, { parameter, hint: 'Give the mask as points, or use acs.' });
      }
      return band.centreMHz.graph.of(fromDb(-attenuationDb));
    },
  };
}

/** The selectivity of a mask whose levels, raised by `offsetDb`, are attenuations. */
export function maskSelectivity(
  tools: SpectrumTools,
  mask: CurveInput,
  parameter: string,
  offsetDb = 0,
  unit: LevelUnit = 'dB',
): Selectivity {
  const curve = readCurve(mask, unit, parameter, tools);
  const levelsDb = (typeof curve === 'number' ? [curve] : curve.y).map((level) => level + offsetDb);
  const leastDb = Math.min(...levelsDb);
  if (leastDb < 0) {
    tools.warn('negative-attenuation', `The blocking attenuation falls to ${numeral(leastDb)} dB, which is a gain.`, {
      parameter,
      hint: "Check the mask's sign and its mode. Attenuation is positive.",
    });
  }
  if (typeof curve === 'number') return constant(leastDb, parameter, tools);
  return tabulated({ x: curve.x, y: levelsDb }, parameter, tools);
}
