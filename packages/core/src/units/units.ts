/** A unit, as the way from a number in it to a number in the base unit of its kind. */
export interface Unit {
  readonly name: string;
  readonly kind: string;
  /** The power of ten to multiply by. It is applied to the digits, so 12.5 kHz is exactly 0.0125 MHz. */
  readonly exponent?: number;
  readonly factor?: number;
  /** Added last. */
  readonly offset?: number;
  /** A linear unit of a kind whose base is in decibels. */
  readonly linear?: boolean;
}

type Scale = Omit<Unit, 'name' | 'kind'>;

const tens = (exponent: number): Scale => ({ exponent });
const watts = (exponent: number): Scale => ({ exponent, linear: true });

const KINDS: { readonly [kind: string]: { readonly [name: string]: Scale } } = {
  frequency: { Hz: {}, kHz: tens(3), MHz: tens(6), GHz: tens(9), THz: tens(12) },
  length: { mm: tens(-3), cm: tens(-2), m: {}, km: tens(3), ft: { factor: 0.3048 } },
  power: {
    dBm: {},
    dBW: { offset: 30 },
    pW: watts(-9),
    nW: watts(-6),
    uW: watts(-3),
    mW: watts(0),
    W: watts(3),
    kW: watts(6),
  },
  gain: { dBi: {}, dBd: { offset: 2.15 } },
  ratio: { dB: {}, dBc: {}, dBr: {} },
  angle: { deg: {}, rad: { factor: 180 / Math.PI }, mrad: { factor: 0.18 / Math.PI } },
  percentage: { '%': {} },
  density: { '/km2': {}, '/ha': tens(2), '/m2': tens(6) },
  temperature: { K: {}, degC: { offset: 273.15 } },
  pressure: { Pa: {}, hPa: tens(2), mbar: tens(2), kPa: tens(3) },
  time: { us: tens(-6), ms: tens(-3), s: {}, min: { factor: 60 }, h: { factor: 3600 } },
};

const UNITS = new Map(
  Object.entries(KINDS).flatMap(([kind, units]) =>
    Object.entries(units).map(([name, scale]): [string, Unit] => [name, { name, kind, ...scale }]),
  ),
);

/** Other ways to write a unit. */
const SPELLINGS: { readonly [name: string]: readonly string[] } = {
  deg: ['°', 'º', 'degree', 'degrees'],
  degC: ['°C', 'ºC'],
  m: ['metre', 'metres', 'meter', 'meters'],
  W: ['watt', 'watts'],
  uW: ['µW', 'μW'],
  us: ['µs', 'μs'],
  '%': ['percent'],
  '/km2': ['/km²', '/km^2', 'per km2', 'per km²', '1/km2', '1/km²', 'km-2', 'km^-2'],
  '/m2': ['/m²', '/m^2'],
};

/** Kinds whose bare number could be read in two ways. */
const NEEDS_UNIT = new Set(['frequency', 'length', 'power', 'percentage', 'temperature', 'time']);

const squeeze = (text: string): string => text.replace(/\s/g, '');

const BY_SPELLING = new Map(
  [...UNITS.values()].flatMap((unit) => spellingsOf(unit).map((text) => [squeeze(text).toLowerCase(), unit] as const)),
);

/** Every accepted way to write a unit, apart from letter case. */
export function spellingsOf({ name }: Unit): string[] {
  return [name, ...(Object.hasOwn(SPELLINGS, name) ? SPELLINGS[name]! : [])];
}

/** Letter case is otherwise free, but these might as well be milli as mega. */
export function isAmbiguous(text: string): boolean {
  return ['mHz', 'MW', 'Mw', 'Mm'].includes(squeeze(text));
}

/** The unit that a user wrote, if it is a known one. */
export function knownUnit(text: string): Unit | undefined {
  return UNITS.get(text) ?? (isAmbiguous(text) ? undefined : BY_SPELLING.get(squeeze(text).toLowerCase()));
}

/** The unit of this name. One that is not known is a kind of its own. */
export function unitNamed(name: string): Unit {
  const known = knownUnit(name);
  return known && spellingsOf(known).includes(name) ? known : { name, kind: `in ${name}` };
}

/** The unit that a user wrote, if it is of the same kind as `target`. */
export function unitLike(text: string, target: Unit): Unit | undefined {
  if (squeeze(text.normalize('NFKC')) === squeeze(target.name.normalize('NFKC'))) return target;
  const unit = knownUnit(text);
  return unit?.kind === target.kind ? unit : undefined;
}

/** All the units of a unit's kind. */
export function unitsLike(unit: Unit): Unit[] {
  return UNITS.has(unit.name) ? [...UNITS.values()].filter(({ kind }) => kind === unit.kind) : [unit];
}

export function needsUnit({ kind }: Unit): boolean {
  return NEEDS_UNIT.has(kind);
}

/** Whether a difference of two values in this unit is in dB. */
export function isLevel({ name }: Unit): boolean {
  return name.startsWith('dB');
}

/** Drops the last digits' rounding noise. */
function tidy(value: number): number {
  return Number(value.toPrecision(15)) + 0;
}

function shifted(value: number, exponent: number): number {
  if (exponent === 0 || !Number.isFinite(value)) return value;
  const [digits, power] = value.toExponential().split('e');
  return Number(`${digits}e${Number(power) + exponent}`);
}

/** A value in another unit of the same kind. */
export function convert(value: number, from: Unit, to: Unit): number {
  const exponent = (from.exponent ?? 0) - (to.exponent ?? 0);
  const [factor, offset] = [(from.factor ?? 1) / (to.factor ?? 1), (from.offset ?? 0) - (to.offset ?? 0)];
  const summed = (level: number): number => Number((level + offset).toFixed(12));
  if (from.linear && !to.linear) return summed(10 * Math.log10(shifted(value, exponent)));
  if (to.linear && !from.linear) return tidy(shifted(10 ** (summed(value) / 10), exponent));
  if (offset !== 0) return summed(value);
  return factor === 1 ? shifted(value, exponent) : tidy(shifted(value, exponent) * factor);
}
