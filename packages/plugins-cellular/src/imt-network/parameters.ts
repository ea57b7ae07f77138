import type {
  Criteria,
  CurveInput,
  Distribution,
  EmissionMaskInput,
  ModelChoice,
  PatternChoice,
  PropagationChoice,
} from '@guardband/core/plugin';

// The manifest gives the unit and meaning of each parameter.

export type Direction = 'downlink' | 'uplink';
export type Span = readonly [lowDeg: number, highDeg: number];

/** What a base station and a handset have in common. */
export interface RadioParameters {
  readonly height: Distribution;
  readonly antenna: ModelChoice<'antenna'>;
  readonly ohmicLoss: number;
  readonly noiseFigure: number;
  readonly aclr?: number;
  readonly emissionMask?: EmissionMaskInput;
  readonly emissionFloor?: EmissionMaskInput;
  readonly acs?: number;
  readonly blockingMask?: CurveInput;
  readonly outOfChannel: PatternChoice;
}

export interface BaseStationParameters extends RadioParameters {
  readonly downtilt: Distribution;
  readonly steeringLimits?: { readonly azimuth?: Span; readonly elevation?: Span };
  readonly power?: Distribution;
  readonly powerPerElement?: Distribution;
}

interface PowerControlParameters {
  readonly target?: number;
  readonly fullPowerAt?: number;
  readonly alpha: number;
  readonly range: number;
}

export interface UserParameters extends RadioParameters {
  readonly perCell: number;
  readonly drop: 'hexagon' | 'wedge';
  readonly minDistance: number;
  readonly handover?: { readonly margin: number; readonly candidates?: number };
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
  readonly bodyLoss: Distribution;
  readonly power: number;
  readonly powerControl?: PowerControlParameters;
}

export interface LayoutParameters {
  readonly sites: 1 | 7 | 19;
  readonly sectors: 1 | 3;
  readonly interSiteDistance: number;
  readonly wrapAround?: boolean;
  readonly azimuth: number;
}

export interface ThroughputParameters {
  readonly attenuation?: number;
  readonly minSinr?: number;
  readonly maxSinr?: number;
  readonly table?: readonly (readonly [sinrDb: number, efficiency: number])[];
}

export type Reported = 'pathLoss' | 'baseStationGain' | 'couplingLoss' | 'power' | 'SINR' | 'efficiency' | 'throughput';

export interface Parameters {
  readonly direction: Direction;
  readonly frequency: Distribution;
  readonly bandwidth: number;
  readonly resourceBlocks: {
    readonly width: number;
    readonly guard?: number;
    readonly count?: number;
    readonly perUser?: number;
  };
  readonly layout: LayoutParameters;
  readonly load: number;
  readonly tdd?: { readonly activity: number; readonly mode: 'drawn' | 'averaged' };
  readonly baseStation: BaseStationParameters;
  readonly users: UserParameters;
  readonly propagation?: PropagationChoice;
  readonly shadowing: { readonly correlation: number; readonly sectors: 'shared' | 'independent' };
  readonly minimumCouplingLoss?: number;
  readonly throughput?: ThroughputParameters;
  readonly criteria?: Criteria;
  readonly blockingPerUser: 'share' | 'whole';
  readonly measure: 'network' | 'central-site' | 'first-cell';
  readonly report?: readonly Reported[];
}
