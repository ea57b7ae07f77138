import type { ErrorObject } from 'ajv';
import type { Direction } from '../api/antenna.js';
import { PLUGIN_API_VERSION, type Kind, type ModelManifest, type PluginManifest } from '../api/manifest.js';
import type { Path } from '../api/propagation.js';
import { InputError, type Problem } from '../errors.js';
import { listOf, nearest, quote, suggest } from '../wording.js';
import { MANIFEST_KEYS, MODEL_SCHEMA, PLUGIN_SCHEMA } from './manifest-schema.js';
import { resolveReferences } from './references.js';
import { mapSchemas, validatorOf, type Schema } from './schema.js';

/** Keys to which a workspace gives a meaning of its own. */
const RESERVED = ['model', 'include'];

/** The inputs on which a model can state a valid range. */
const FIELDS: { readonly [K in Kind]?: readonly string[] } = {
  antenna: [
    ...(['frequencyMHz', 'azimuthDeg', 'elevationDeg', 'offAxisDeg', 'left', 'up'] as const),
    ...(['partnerAzimuthDeg', 'partnerElevationDeg', 'partnerLeft', 'partnerUp'] as const),
  ] satisfies (keyof Direction)[],
  propagation: [
    ...(['frequencyMHz', 'distanceKm', 'slantDistanceKm', 'elevationDeg', 'txHeightM', 'rxHeightM'] as const),
    ...(['txIndoor', 'rxIndoor', 'wallLossDb', 'wallLossSdDb'] as const),
  ] satisfies (keyof Path)[],
};

/** Limits on inputs that do not exist, which nothing would watch. */
export function unknownFields({ kind, valid = {} }: Pick<ModelManifest, 'kind' | 'valid'>): Problem[] {
  const fields = FIELDS[kind];
  return Object.keys(valid)
    .filter((field) => !fields?.includes(field))
    .map((field) => ({
      path: `valid.${field}`,
      message: `A model of kind ${kind} has no input ${quote(field)} to limit.`,
      hint: fields ? suggest(field, fields) : 'Only antennas and propagation models have a valid range.',
    }));
}

function problemOf({ instancePath, keyword, params, message }: ErrorObject): Problem {
  const path = instancePath.slice(1).replaceAll('/', '.').replaceAll('~1', '/') || undefined;
  if (keyword === 'enum') return { path, message: `It must be ${listOf(params.allowedValues as string[])}.` };
  if (keyword !== 'additionalProperties') return { path, message: `It ${message}.` };
  const key = params.additionalProperty as string;
  const meant = nearest(
    key,
    MANIFEST_KEYS.filter((name) => name !== key),
  );
  return { path, message: `Unknown key ${quote(key)}.`, ...(meant && { hint: `Did you mean "${meant}"?` }) };
}

function refuseAny(problems: readonly Problem[]): void {
  if (problems.length > 0) throw new InputError(problems);
}

let validateModel: ReturnType<typeof validatorOf> | undefined;

/** Faults that the manifest's JSON Schema cannot express. */
function faultsOf(schema: Schema): string[] {
  const faults: string[] = [];
  const numeric = schema.type === 'number' || schema.type === 'integer';
  if ((schema.unit !== undefined || schema.random) && !numeric)
    faults.push('"unit" and "random" need "type": "number" beside them.');
  if (schema.file && schema.type !== 'string') faults.push('"file" needs "type": "string" beside it.');
  if ((schema.minimum ?? -Infinity) > (schema.maximum ?? Infinity)) faults.push('A minimum is above its maximum.');
  for (const name of schema.properties && !schema.additionalProperties ? (schema.required ?? []) : []) {
    if (!Object.hasOwn(schema.properties!, name))
      faults.push(`${quote(name)} is required, but is not among the properties.`);
  }
  mapSchemas(schema, (inner) => {
    faults.push(...faultsOf(inner));
    return inner;
  });
  return faults;
}

/** Checks the file that a plugin's `package.json` names. Versions come first, since another may have other keys. */
export function checkPluginManifest(value: unknown): PluginManifest {
  const { format, apiVersion } = (value ?? {}) as { format?: unknown; apiVersion?: unknown };
  if (typeof format === 'number' && format > 1) {
    throw new InputError({
      message: `Its manifest has format ${format}, from a newer Guardband; this one reads format 1.`,
      hint: 'Upgrade Guardband.',
    });
  }
  if (typeof apiVersion === 'number' && apiVersion !== PLUGIN_API_VERSION) {
    throw new InputError({
      message: `It is written for plugin API version ${apiVersion}, but this Guardband has version ${PLUGIN_API_VERSION}.`,
      hint: `Upgrade ${apiVersion > PLUGIN_API_VERSION ? 'Guardband' : 'the plugin'}.`,
    });
  }
  refuseAny(validatorOf(PLUGIN_SCHEMA)(value).map(problemOf));
  return value as PluginManifest;
}

/** Checks one model's manifest, and gives it with every `$ref` written out. */
export function checkModelManifest(value: unknown): ModelManifest {
  validateModel ??= validatorOf(MODEL_SCHEMA);
  refuseAny(
    validateModel(value)
      .filter(({ keyword }) => keyword !== 'if')
      .map(problemOf),
  );
  const manifest = value as ModelManifest;
  const parameters = resolveReferences(manifest.parameters);
  const reserved = RESERVED.filter((name) => parameters.properties?.[name]);
  const faults = [
    ...((parameters.type ?? 'object') === 'object' ? [] : ['It must have "type": "object".']),
    ...reserved.map((name) => `No parameter can be called "${name}".`),
    ...new Set(faultsOf(parameters)),
  ];
  const reversed = Object.entries(manifest.valid ?? {}).filter(
    ([, [min, max]]) => (min ?? -Infinity) > (max ?? Infinity),
  );
  refuseAny([
    ...faults.map((message) => ({ path: 'parameters', message })),
    ...unknownFields(manifest),
    ...reversed.map(([field]) => ({ path: `valid.${field}`, message: 'The lowest value must come first.' })),
  ]);
  return { ...manifest, parameters };
}
