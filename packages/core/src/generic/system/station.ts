import type { Column, Distribution, Heading, ModelChoice, PathEnd, Pointing, Scene, Sites } from '../../plugin.js';

/** The keys that a transmitter and a receiver share. */
export interface StationParameters {
  readonly height: Distribution;
  readonly antenna: ModelChoice<'antenna'>;
  readonly pointing?: {
    readonly azimuth: Distribution;
    readonly elevation: Distribution;
    readonly azimuthFrom: 'east' | 'partner';
    readonly elevationFrom: 'horizon' | 'partner';
  };
  readonly indoor?: {
    readonly probability: number;
    readonly wallLoss: number;
    readonly wallLossSd: number;
    readonly height?: Distribution;
  };
  readonly additionalLoss?: Distribution;
}

/** What a list of sites may say in place of the station's own parameters. */
export type SiteValues = Pick<Sites, 'heightM' | 'azimuthDeg' | 'elevationDeg' | 'powerDbm'>;

/** What is drawn for a station once an event, and holds on all its paths. */
export interface Mast extends PathEnd {
  readonly lossDb: Column;
  /** The pointing, before its reference is added. */
  readonly offset: Heading;
}

export function drawMast(scene: Scene, station: StationParameters, count: number, site: SiteValues = {}): Mast {
  const { pointing, indoor, additionalLoss = 0 } = station;
  const draw = (name: string, law: Distribution): Column => scene.draw(name, law, count);
  const inside =
    indoor &&
    (indoor.probability === 100 || indoor.probability === 0
      ? scene.graph.of(indoor.probability / 100)
      : scene.draw('indoor', 'uniform', count).lessThan(indoor.probability / 100));
  const outdoorM = draw('height', station.height);
  const heightM =
    inside && indoor.height !== undefined ? inside.choose(draw('indoorHeight', indoor.height), outdoorM) : outdoorM;
  return {
    heightM: site.heightM ?? heightM,
    walls: inside && { indoor: inside, lossDb: indoor.wallLoss, sdDb: indoor.wallLossSd },
    lossDb: draw('additionalLoss', additionalLoss),
    offset: {
      azimuthDeg: site.azimuthDeg ?? draw('azimuth', pointing?.azimuth ?? 0),
      elevationDeg: site.elevationDeg ?? draw('elevation', pointing?.elevation ?? 0),
    },
  };
}

export function aimsAtPartner({ pointing }: StationParameters): boolean {
  return pointing?.azimuthFrom === 'partner' || pointing?.elevationFrom === 'partner';
}

/** A station that {@link aimsAtPartner} must have one. */
export function aim({ pointing }: StationParameters, { offset }: Mast, partner?: Heading): Pointing {
  return {
    azimuthDeg: offset.azimuthDeg.plus(pointing?.azimuthFrom === 'partner' ? partner!.azimuthDeg : 0),
    elevationDeg: offset.elevationDeg.plus(pointing?.elevationFrom === 'partner' ? partner!.elevationDeg : 0),
    partner,
  };
}
