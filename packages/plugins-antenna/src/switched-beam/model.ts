import { wrapDeg, type Antenna, type Column, type Pattern, type Services } from '@guardband/core/plugin';

interface Parameters {
  readonly gain: number;
  readonly sectors: number;
  readonly beamwidth: number;
  readonly mainLobe: number;
  readonly sideLobe: number;
  readonly backLobe: number;
  readonly steering: 'switched' | 'tracking';
}

/** A lobe holds its edges. Without this slack, rounding could put a partner on an edge outside its own beam. */
const EDGE_DEG = 1e-9;
const FRONT_DEG = 90 + EDGE_DEG;
/** Lets a width such as 120/7 degrees be written to two decimals. */
const TILING_TOLERANCE_DEG = 0.005;

/** Son and Hong's statistical model: one level in the active beam, one beside it and one behind. */
export default function switchedBeam(parameters: Parameters, services: Services): Antenna {
  const { gain, sectors, mainLobe, sideLobe, backLobe, steering } = parameters;
  if (Math.max(sideLobe, backLobe) > mainLobe) {
    services.warn('lobes-above-beam', 'The side or back lobe is stronger than the main lobe.', {
      hint: 'All three levels are relative to the peak gain, as in mainLobe: -2.5 dB, sideLobe: -20 dB.',
    });
  }
  return {
    peakGainDbi: gain + Math.max(mainLobe, sideLobe, backLobe),
    panels: sectors,
    ...(steering === 'tracking' ? tracking(parameters) : switched(parameters, beamsInSector(parameters, services))),
  };
}

function beamsInSector({ sectors, beamwidth }: Parameters, services: Services): number {
  const sectorDeg = 360 / sectors;
  const beams = Math.max(1, Math.round(sectorDeg / beamwidth));
  if (Math.abs(sectorDeg / beams - beamwidth) <= TILING_TOLERANCE_DEG) return beams;
  const show = (angleDeg: number): string => `${Number(angleDeg.toFixed(3))} deg`;
  return services.refuse(`Beams of ${show(beamwidth)} do not tile a sector of ${show(sectorDeg)}.`, {
    parameter: 'beamwidth',
    hint: `Use a width that divides the sector, such as ${show(sectorDeg / beams)}, or set steering: tracking.`,
  });
}

function switched(parameters: Parameters, beams: number): Pattern {
  const sectorDeg = 360 / parameters.sectors;
  const widthDeg = sectorDeg / beams;
  const firstCentreDeg = (widthDeg - sectorDeg) / 2;
  const lobes = threeLobes(parameters, widthDeg);
  return {
    gainDbi({ azimuthDeg, partnerAzimuthDeg }) {
      const beam = Math.min(Math.max(Math.floor((partnerAzimuthDeg + sectorDeg / 2) / widthDeg), 0), beams - 1);
      return lobes.gainDbi(Math.abs(azimuthDeg - (beam * widthDeg + firstCentreDeg)), Math.abs(azimuthDeg));
    },
    gainColumn({ azimuthDeg, partnerAzimuthDeg }) {
      const fromEdgeDeg = partnerAzimuthDeg.plus(sectorDeg / 2);
      const beam = fromEdgeDeg
        .over(widthDeg)
        .floor()
        .clamp(0, beams - 1);
      return lobes.gainColumn(azimuthDeg.minus(beam.times(widthDeg).plus(firstCentreDeg)).abs(), azimuthDeg.abs());
    },
  };
}

function tracking(parameters: Parameters): Pattern {
  const lobes = threeLobes(parameters, parameters.beamwidth);
  return {
    gainDbi({ azimuthDeg, partnerAzimuthDeg }) {
      const offBeamDeg = Math.abs(wrapDeg(azimuthDeg - partnerAzimuthDeg));
      return lobes.gainDbi(offBeamDeg, offBeamDeg);
    },
    gainColumn({ azimuthDeg, partnerAzimuthDeg }) {
      const offBeamDeg = azimuthDeg.minus(partnerAzimuthDeg).wrapDeg().abs();
      return lobes.gainColumn(offBeamDeg, offBeamDeg);
    },
  };
}

/** The gain by the angles from the centre of the beam and from the centre of the front half. */
interface Lobes {
  gainDbi(offBeamDeg: number, offFrontDeg: number): number;
  gainColumn(offBeamDeg: Column, offFrontDeg: Column): Column;
}

function threeLobes({ gain, mainLobe, sideLobe, backLobe }: Parameters, widthDeg: number): Lobes {
  const [mainDbi, sideDbi, backDbi] = [gain + mainLobe, gain + sideLobe, gain + backLobe];
  const beamEdgeDeg = widthDeg / 2 + EDGE_DEG;
  return {
    gainDbi(offBeamDeg, offFrontDeg) {
      if (offBeamDeg <= beamEdgeDeg) return mainDbi;
      return offFrontDeg <= FRONT_DEG ? sideDbi : backDbi;
    },
    gainColumn: (offBeamDeg, offFrontDeg) =>
      offBeamDeg.atMost(beamEdgeDeg).choose(mainDbi, offFrontDeg.atMost(FRONT_DEG).choose(sideDbi, backDbi)),
  };
}
