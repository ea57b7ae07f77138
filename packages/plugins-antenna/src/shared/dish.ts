import type { Column, Columns, Direction, Services } from '@guardband/core/plugin';

/** The parameters that every dish has. */
export interface Dish {
  readonly gain: number;
  readonly diameter?: number;
}

/** The speed of light, in metres times megahertz. */
const LIGHT_M_MHZ = 299.792458;

/** ITU-R F.699-8, recommends 3: `G_max = 20 log(D/λ) + 7.7`. */
const USUAL_GAIN_DBI = 7.7;
/** An efficiency of 10 %. */
const GREATEST_APERTURE_LOSS_DB = 10;

function sizeFromGain(gainDbi: number): number {
  return 10 ** ((gainDbi - USUAL_GAIN_DBI) / 20);
}

/** D/λ, the diameter in wavelengths. The frequency is read only when there is a diameter. */
export function dishSize({ gain, diameter }: Dish, direction: Direction): number {
  return diameter === undefined ? sizeFromGain(gain) : direction.frequencyMHz * (diameter / LIGHT_M_MHZ);
}

/** The column form of {@link dishSize}. The frequency is known here, so it also checks the gain against the size. */
export function dishSizeColumn({ gain, diameter }: Dish, direction: Columns<Direction>, services: Services): Column {
  if (diameter === undefined) return direction.offAxisDeg.graph.of(sizeFromGain(gain));
  const size = direction.frequencyMHz.times(diameter / LIGHT_M_MHZ);
  const { min, max } = size.bounds;
  const tooHigh = gain > apertureGainDbi(max);
  if (tooHigh || gain < apertureGainDbi(min) - GREATEST_APERTURE_LOSS_DB) {
    const usualDbi = 20 * Math.log10(tooHigh ? max : min) + USUAL_GAIN_DBI;
    services.warn(
      'dish-gain',
      `A dish of ${diameter} m has about ${usualDbi.toFixed(0)} dBi at this frequency, not ${gain} dBi.`,
      {
        parameter: 'gain',
        hint: 'Check the gain, the diameter and the frequency, or leave the diameter out.',
      },
    );
  }
  return size;
}

/** The gain of an evenly lit circular aperture, which no dish exceeds. */
function apertureGainDbi(size: number): number {
  return 20 * Math.log10(Math.PI * size);
}

/** Holds a pattern that is defined only from `minimumSize` wavelengths to the part of its band where that is so. */
export function requireSize(
  { gain, diameter }: Dish,
  minimumSize: number,
  [lowMHz, highMHz]: readonly [number, number],
  services: Services,
): void {
  const size = diameter === undefined ? sizeFromGain(gain) : (diameter * highMHz) / LIGHT_M_MHZ;
  if (size < minimumSize) {
    services.refuse(
      `This pattern is for dishes of at least ${minimumSize} wavelengths, and this one has ${size.toPrecision(3)} at most.`,
      {
        parameter: diameter === undefined ? 'gain' : 'diameter',
        hint: 'Check the size of the dish, or choose a pattern for smaller ones.',
      },
    );
  }
  if (diameter === undefined) return;
  services.limit({ frequencyMHz: [Math.max(lowMHz, Math.ceil((minimumSize * LIGHT_M_MHZ) / diameter)), highMHz] });
}

/** `G_max − 2.5·10⁻³ (D φ / λ)²`, the main lobe of the ITU's dish patterns. */
export function mainLobeDbi(peakDbi: number, size: number, offAxisDeg: number): number {
  return peakDbi - 2.5e-3 * (size * offAxisDeg) ** 2;
}

/** The column form of {@link mainLobeDbi}. */
export function mainLobeColumn(peakDbi: number, size: Column, offAxisDeg: Column): Column {
  return size.times(offAxisDeg).squared().times(-2.5e-3).plus(peakDbi);
}
