import type { Antenna } from '@guardband/core/plugin';

/** The same gain in every direction. */
export default function omni({ gain }: { readonly gain: number }): Antenna {
  return {
    peakGainDbi: gain,
    gainDbi: () => gain,
    gainColumn: ({ azimuthDeg }) => azimuthDeg.graph.of(gain),
  };
}
