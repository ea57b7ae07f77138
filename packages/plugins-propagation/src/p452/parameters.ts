import type { DataFile, Distribution } from '@guardband/core/plugin';
import type { Zone } from './climate.js';
import type { ClutterChoice } from './clutter.js';

/** The parameters of the manifest, in its units. */
export interface Parameters {
  readonly edition: 16 | 18;
  readonly timePercentage: Distribution;
  readonly terrain?: DataFile;
  readonly zone?: Zone;
  readonly latitude: number;
  readonly deltaN: number;
  readonly n0: number;
  readonly polarization: 'horizontal' | 'vertical';
  readonly pressure: number;
  readonly temperature: number;
  readonly txGain: number;
  readonly rxGain: number;
  readonly txCoastDistance?: number;
  readonly rxCoastDistance?: number;
  readonly txClutter?: ClutterChoice;
  readonly rxClutter?: ClutterChoice;
  readonly mechanism: 'all' | 'line-of-sight' | 'diffraction' | 'troposcatter' | 'ducting';
}
