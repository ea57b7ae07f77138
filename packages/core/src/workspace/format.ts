import { LIMITS } from '../limits.js';
import { resolveReferences } from '../registry/references.js';
import type { Schema } from '../registry/schema.js';

/** The version of the workspace format that this release reads. */
export const WORKSPACE_FORMAT = 1;

const name = (description: string): Schema => ({ type: 'string', description });

/** The place of a path's propagation. */
export const PROPAGATION = resolveReferences({ $ref: 'guardband:propagation' });

const INTERFERENCE: Schema = {
  type: 'object',
  required: ['from', 'to', 'placement', 'propagation'],
  properties: {
    name: name('For results, and for "colocatedWith".'),
    from: name('The interfering system.'),
    to: name('The victim system.'),
    placement: { kind: 'placement', description: 'Where the interferers stand.' },
    propagation: PROPAGATION,
    frequency: {
      type: 'number',
      unit: 'MHz',
      random: true,
      exclusiveMinimum: 0,
      description: "In place of the interfering system's own.",
    },
    minimumCouplingLoss: {
      type: 'number',
      unit: 'dB',
      random: true,
      default: 0,
      description: 'The least loss between interferer and victim, with both gains.',
    },
    around: {
      enum: ['victim-receiver', 'victim-transmitter'],
      default: 'victim-receiver',
      description: 'The centre of the placement.',
    },
    colocatedWith: name(
      'Another entry with the same victim, whose positions this one shares. The placement is then the offset.',
    ),
    places: {
      enum: ['transmitter', 'receiver'],
      default: 'transmitter',
      description: 'The end of the interfering link that the placement puts down.',
    },
    centralReceiver: {
      type: 'boolean',
      default: false,
      description: "The interferers share one receiver, at the placement's centre.",
    },
  },
};

/** The keys that may differ from case to case. */
export const SCENARIO = {
  type: 'object',
  required: ['systems', 'interference'],
  properties: {
    systems: {
      type: 'object',
      minProperties: 1,
      additionalProperties: { kind: 'system', defaultModel: 'generic' },
      description: 'The radio systems, by name.',
    },
    interference: {
      type: 'array',
      minItems: 1,
      items: INTERFERENCE,
      description: 'Who interferes with whom, from where, over what path.',
    },
    metrics: { type: 'array', items: { kind: 'metric' }, default: [], description: 'Further results.' },
    extrapolate: {
      type: 'boolean',
      default: false,
      description: 'Use models outside their valid range, and count how often.',
    },
  },
} as const satisfies Schema;

/** The keys that hold for the whole study. */
export const SETTINGS = {
  type: 'object',
  properties: {
    $schema: name('For editors.'),
    format: { const: WORKSPACE_FORMAT, description: 'The version of the workspace format.' },
    name: name("The study's title; the file's name if absent."),
    description: name('Shown in the report.'),
    events: {
      type: 'integer',
      minimum: 1,
      maximum: Number.MAX_SAFE_INTEGER,
      default: 20_000,
      description: 'For each case.',
    },
    seed: {
      type: 'integer',
      minimum: 0,
      maximum: Number.MAX_SAFE_INTEGER,
      default: 1,
      description: 'The same seed gives the same result.',
    },
    plugins: { type: 'array', items: { type: 'string' }, description: 'Installed packages with further models.' },
    silence: {
      type: 'array',
      items: { type: 'string' },
      default: [],
      description: 'Codes of the warnings to leave out.',
    },
  },
} as const satisfies Schema;

/** The keys that make the cases. */
export const CASES = {
  variants: { description: 'Named alternatives, each a mapping from dotted paths to values.' },
  sweep: {
    description: `By dotted path, a list of values or { from, to, step }. Axes make a grid of at most ${LIMITS.cases} cases.`,
  },
} as const;

export const TOP_KEYS = Object.keys({ ...SETTINGS.properties, ...SCENARIO.properties, ...CASES });

export const isScenarioKey = (key: string): boolean => Object.hasOwn(SCENARIO.properties, key);
export const isSettingKey = (key: string): boolean => Object.hasOwn(SETTINGS.properties, key);
