import type { Column, Table } from '../api/column.js';
import type { Band } from '../api/radio.js';
import type { Spectrum, SpectrumInput } from '../api/spectrum.js';
import { fromDb } from '../math/decibels.js';
import { lookUp } from '../math/table.js';
import { Mask } from './mask.js';
import { overlapMHz } from './overlap.js';
import type { SpectrumTools } from './points.js';

/** A signal occupies the band in which its mask is no further than this below the level at the carrier. */
const OCCUPIED_DB = 23;
/** A mask is an envelope, so it may hold a little more or less than the whole carrier. */
const MASK_TOLERANCE_DB = 3;

/** The outermost offsets at which a mask is still within {@link OCCUPIED_DB} of its level at 0. */
function occupiedMHz({ x, y }: Table): [number, number] {
  const edgeDb = lookUp({ x, y }, 0) - OCCUPIED_DB;
  const crossing = (inner: number, outer: number): number =>
    x[outer] === undefined
      ? x[inner]!
      : x[inner]! + ((x[outer] - x[inner]!) * (y[inner]! - edgeDb)) / (y[inner]! - y[outer]!);
  const [first, last] = [y.findIndex((level) => level >= edgeDb), y.findLastIndex((level) => level >= edgeDb)];
  return [crossing(first, first - 1), crossing(last, last + 1)];
}

function maskSpectrum(mask: Mask, bandwidthMHz: number | undefined, parameter: string, tools: SpectrumTools): Spectrum {
  const { totalDb, written } = mask;
  if (Math.abs(totalDb) > MASK_TOLERANCE_DB) {
    tools.warn('mask-power', `The emission mask adds up to ${totalDb.toFixed(1)} dBc, not to about 0 dBc.`, {
      parameter,
      hint: 'Check its reference bandwidth: a flat top is 0 dBc in the bandwidth of the emission.',
    });
  }
  function edgesMHz(): [number, number] {
    if (bandwidthMHz !== undefined) return [-bandwidthMHz / 2, bandwidthMHz / 2];
    const [lowMHz, highMHz] = occupiedMHz(written);
    if (written.x[0]! >= 0 || written.x.at(-1)! <= 0 || lowMHz === highMHz) {
      tools.refuse('The mask does not show how wide the signal is, which blocking needs.', {
        parameter,
        hint: 'Give a bandwidth beside the mask.',
      });
    }
    return [lowMHz, highMHz];
  }
  return {
    share: (frequencyMHz, band) => mask.power(frequencyMHz, band),
    leakage: (frequencyMHz, band) => mask.power(frequencyMHz, band, edgesMHz()),
    channel(frequencyMHz) {
      const [lowMHz, highMHz] = edgesMHz();
      return { centreMHz: frequencyMHz.plus((lowMHz + highMHz) / 2), widthMHz: highMHz - lowMHz };
    },
  };
}

/** Flat in its channel and, with an ACLR, flat at that much less everywhere else. */
function flatSpectrum(widthMHz: number, aclrDb = Infinity): Spectrum {
  const insideMHz = (centreMHz: Column, band: Band): Column => overlapMHz({ centreMHz, widthMHz }, band);
  const leakage: Spectrum['leakage'] = (centreMHz, band) => {
    const outsideMHz = insideMHz(centreMHz, band).negated().plus(band.widthMHz);
    return outsideMHz.times(fromDb(-aclrDb) / widthMHz);
  };
  return {
    channel: (centreMHz) => ({ centreMHz, widthMHz }),
    share: (centreMHz, band) => leakage(centreMHz, band).plus(insideMHz(centreMHz, band).over(widthMHz)),
    leakage,
  };
}

/** The spectrum of a mask, or of a bandwidth with an optional ACLR. `holder` is the parameter that holds them. */
export function createSpectrum(input: SpectrumInput, holder: string | undefined, tools: SpectrumTools): Spectrum {
  const { emissionMask, bandwidth, aclr } = input;
  const below = (name: string): string => (holder ? `${holder}.${name}` : name);
  if (emissionMask) {
    if (aclr !== undefined) {
      tools.refuse('An ACLR and an emission mask both describe the leakage.', {
        parameter: below('aclr'),
        hint: 'Keep one of them.',
      });
    }
    const parameter = below('emissionMask');
    return maskSpectrum(new Mask(emissionMask, 'dBc', parameter, tools), bandwidth, parameter, tools);
  }
  if (bandwidth !== undefined) return flatSpectrum(bandwidth, aclr);
  return tools.refuse('An interferer needs a spectrum.', {
    parameter: holder,
    hint: 'Give it an emissionMask, or a bandwidth with an optional aclr.',
  });
}
