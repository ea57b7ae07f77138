import type { Column, Columns, Direction } from '@guardband/core/plugin';

/** The parameters that every dish has. */
export interface Dish {
  readonly gain: number;
  readonly diameter?: number;
}

/** The speed of light, in metres times megahertz. */
const LIGHT_M_MHZ = 299.792458;

/** ITU-R F.699-8, recommends 3: `20 log(D/λ) = G_max − 7.7`. */
function sizeFromGain(gainDbi: number): number {
  return 10 ** ((gainDbi - 7.7) / 20);
}

/** D/λ, the diameter in wavelengths. The frequency is read only when there is a diameter. */
export function dishSize({ gain, diameter }: Dish, direction: Direction): number {
  return diameter === undefined ? sizeFromGain(gain) : direction.frequencyMHz * (diameter / LIGHT_M_MHZ);
}

/** The column form of {@link dishSize}. */
export function dishSizeColumn({ gain, diameter }: Dish, direction: Columns<Direction>): Column {
  if (diameter === undefined) return direction.offAxisDeg.graph.of(sizeFromGain(gain));
  return direction.frequencyMHz.times(diameter / LIGHT_M_MHZ);
}

/** `G_max − 2.5·10⁻³ (D φ / λ)²`, the main lobe of the ITU's dish patterns. */
export function mainLobeDbi(peakDbi: number, size: number, offAxisDeg: number): number {
  return peakDbi - 2.5e-3 * (size * offAxisDeg) ** 2;
}

/** The column form of {@link mainLobeDbi}. */
export function mainLobeColumn(peakDbi: number, size: Column, offAxisDeg: Column): Column {
  return size.times(offAxisDeg).squared().times(-2.5e-3).plus(peakDbi);
}
