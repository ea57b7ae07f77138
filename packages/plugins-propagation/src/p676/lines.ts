import tables from './lines.json' with { type: 'json' };

/** The state of the air. */
export interface Air {
  /** Of the dry air alone: the total pressure less that of the water vapour. */
  readonly pressureHpa: number;
  readonly temperatureC: number;
  readonly waterVapourGPerM3: number;
}

interface Line {
  readonly centreGHz: number;
  readonly strength: number;
  readonly widthGHz: number;
  /** The correction δ for interference between oxygen lines. */
  readonly overlap: number;
}

type Row = readonly [centreGHz: number, c1: number, c2: number, c3: number, c4: number, c5: number, c6: number];

const ZERO_CELSIUS_K = 273.15;

/** Strength, width with Zeeman splitting, and overlap. `p` and `e` are the dry and vapour pressures; θ is 300 K / T. */
function oxygenLine([centreGHz, a1, a2, a3, a4, a5, a6]: Row, p: number, e: number, theta: number): Line {
  const widthGHz = a3 * 1e-4 * (p * theta ** (0.8 - a4) + 1.1 * e * theta);
  return {
    centreGHz,
    strength: a1 * 1e-7 * p * theta ** 3 * Math.exp(a2 * (1 - theta)),
    widthGHz: Math.sqrt(widthGHz ** 2 + 2.25e-6),
    overlap: (a5 + a6 * theta) * 1e-4 * (p + e) * theta ** 0.8,
  };
}

/** Strength, and width with Doppler broadening. */
function waterVapourLine([centreGHz, b1, b2, b3, b4, b5, b6]: Row, p: number, e: number, theta: number): Line {
  const widthGHz = b3 * 1e-4 * (p * theta ** b4 + b5 * e * theta ** b6);
  return {
    centreGHz,
    strength: b1 * 0.1 * e * theta ** 3.5 * Math.exp(b2 * (1 - theta)),
    widthGHz: 0.535 * widthGHz + Math.sqrt(0.217 * widthGHz ** 2 + (2.1316e-12 * centreGHz ** 2) / theta),
    overlap: 0,
  };
}

/** The line-shape factor F. */
function shape({ centreGHz, widthGHz, overlap }: Line, frequencyGHz: number): number {
  const belowGHz = centreGHz - frequencyGHz;
  const aboveGHz = centreGHz + frequencyGHz;
  const resonant = (widthGHz - overlap * belowGHz) / (belowGHz * belowGHz + widthGHz * widthGHz);
  const mirrored = (widthGHz - overlap * aboveGHz) / (aboveGHz * aboveGHz + widthGHz * widthGHz);
  return (frequencyGHz / centreGHz) * (resonant + mirrored);
}

/** The specific attenuation of this air in dB/km, by frequency in GHz (ITU-R P.676-13 Annex 1, §1). */
export function lineByLine(air: Air): (frequencyGHz: number) => number {
  const temperatureK = air.temperatureC + ZERO_CELSIUS_K;
  const [p, e, theta] = [air.pressureHpa, (air.waterVapourGPerM3 * temperatureK) / 216.7, 300 / temperatureK];
  const lines = [
    ...tables.oxygen.map((row) => oxygenLine(row as unknown as Row, p, e, theta)),
    ...tables.waterVapour.map((row) => waterVapourLine(row as unknown as Row, p, e, theta)),
  ];
  const debyeWidthGHz = 5.6e-4 * (p + e) * theta ** 0.8;
  const nitrogenStrength = 1.4e-12 * p * theta ** 1.5;
  return (f) => {
    const debye = 6.14e-5 / (debyeWidthGHz * (1 + (f / debyeWidthGHz) ** 2));
    const nitrogen = nitrogenStrength / (1 + 1.9e-5 * f * Math.sqrt(f));
    let refractivity = f * p * theta * theta * (debye + nitrogen);
    for (const line of lines) refractivity += line.strength * shape(line, f);
    return 0.182 * f * refractivity;
  };
}
