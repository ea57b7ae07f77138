import { InputError, type Problem } from '../errors.js';
import type { Registry } from '../registry/registry.js';
import { formsOf, isTuple, type Schema } from '../registry/schema.js';
import type { ModelEntry } from '../study.js';
import { listOf, suggest } from '../wording.js';
import { violations } from './constraints.js';
import { Findings } from './findings.js';
import { readMapping } from './read-mapping.js';
import { readModel } from './read-model.js';
import { readDistribution, readNumber } from './read-number.js';
import { ANYTHING, expected, type Input, type Reading } from './reading.js';
import { joinPath, StudyFiles } from './study-files.js';
import { below, describe, isNull, plainOf, textOf, type Tree } from './tree.js';

function typeOf({ type, properties, items }: Schema): Schema['type'] {
  return type ?? (properties ? 'object' : items ? 'array' : undefined);
}

function fits(schema: Schema, { type }: Tree): boolean {
  if (schema.kind) return type === 'mapping' || (type === 'list' && schema.stack === true);
  if (formsOf(schema)) return true;
  if (type === 'mapping') return typeOf(schema) === 'object' || schema.random === true;
  return type === 'list' ? typeOf(schema) === 'array' : typeOf(schema) !== 'object' && typeOf(schema) !== 'array';
}

function switchHint(text = ''): string | undefined {
  const meant = /^(true|on|yes|1)$/i.test(text) ? true : /^(false|off|no|0)$/i.test(text) ? false : undefined;
  return meant === undefined ? undefined : `Write ${meant}, without quotes.`;
}

/** The key whose constant tells the forms apart, such as a blocking's `mode`. */
function tagOf(forms: readonly Schema[]): string | undefined {
  const keys = Object.keys(forms[0]?.properties ?? {});
  return keys.find((key) => forms.every(({ properties }) => properties?.[key]?.const !== undefined));
}

/**
 * Reads trees by their schemas: converts quantities, fills defaults, loads data files and has ajv check the values.
 * A part that an earlier case had in the same place is not read again, and the cases share the result.
 */
export class Reader implements Reading {
  readonly models = new Set<ModelEntry>();
  readonly sweptUnits = new Map<string, string | undefined>();
  readonly #known = new WeakMap<Tree, Map<string, { schema: Schema; value: unknown }>>();

  constructor(
    readonly registry: Registry,
    readonly files: StudyFiles,
    readonly findings: Findings,
  ) {}

  read(input: Input): unknown {
    const { tree, schema, path } = input;
    if (tree.type === 'scalar') return this.#checked(input);
    const byPath = this.#known.get(tree) ?? new Map<string, { schema: Schema; value: unknown }>();
    if (byPath.get(path)?.schema !== schema)
      this.#known.set(tree, byPath.set(path, { schema, value: this.#checked(input) }));
    return byPath.get(path)!.value;
  }

  tryOut(input: Input): readonly Problem[] {
    const trial = new Reader(this.registry, new StudyFiles(() => new Uint8Array()), new Findings());
    try {
      trial.read(input);
    } catch (error) {
      // It stopped at too many problems, which it still holds.
      if (!(error instanceof InputError)) throw error;
    }
    return trial.findings.problems;
  }

  #checked(input: Input): unknown {
    const { tree, schema, path } = input;
    if (schema.kind) return readModel(input, this);
    if (schema.random && tree.type === 'mapping') return readDistribution({ tree, schema, path }, this);
    const value = this.#converted(input);
    if (value === undefined || !this.#passes(value, input)) return undefined;
    if (!schema.file) return value;
    const name = joinPath(tree.origin.folder ?? '', value as string);
    return this.findings.attempt(tree.origin, path, () => this.files.get(name, 'dataFileBytes'));
  }

  #passes(value: unknown, { tree, schema, path }: Input): boolean {
    const complaints = violations(value, schema);
    for (const complaint of complaints) this.findings.refuse(tree.origin, path, complaint);
    return complaints.length === 0;
  }

  #converted(input: Input): unknown {
    const { tree, schema } = input;
    const forms = formsOf(schema);
    if (forms) return this.#oneOf(forms, input);
    const scalar = tree.type === 'scalar' && !isNull(tree) ? tree : undefined;
    switch (typeOf(schema)) {
      case 'number':
      case 'integer':
        return readNumber(input, this);
      case 'object':
        return readMapping(input, this);
      case 'array':
        return this.#list(input);
      case 'string':
        return scalar?.text ? scalar.text : expected(schema.file ? 'the name of a file' : 'text', input, this);
      case 'boolean':
        return typeof scalar?.value === 'boolean'
          ? scalar.value
          : expected('true or false', input, this, switchHint(scalar?.text));
    }
    const choices = schema.enum ?? ('const' in schema ? [schema.const] : undefined);
    if (!choices) return plainOf(tree);
    if (!scalar) return expected(listOf(choices.map(String)), input, this);
    return choices.find((choice) => String(choice) === scalar.text) ?? scalar.value;
  }

  #list(input: Input): unknown[] | undefined {
    const { tree, schema, path } = input;
    if (tree.type !== 'list') return expected('a list', input, this, 'Write [A, B], or start each entry with "- ".');
    const { items = ANYTHING, maxItems = isTuple(items) ? items.length : Infinity } = schema;
    if (tree.items.length > maxItems) {
      return this.findings.refuse(tree.origin, path, {
        message: `It has ${tree.items.length} entries: the limit is ${maxItems}.`,
        hint: isTuple(items)
          ? 'Between brackets a comma separates entries, so numbers need a decimal point.'
          : undefined,
      });
    }
    const values = tree.items.map((item, i) =>
      this.read({ tree: item, schema: isTuple(items) ? (items[i] ?? ANYTHING) : items, path: below(path, i) }),
    );
    return values.includes(undefined) ? undefined : values;
  }

  /** Reads the form that the user meant, so that the messages are about that one alone. */
  #oneOf(all: readonly Schema[], input: Input): unknown {
    const { tree, path } = input;
    const forms = all.filter((form) => fits(form, tree));
    const tag = tagOf(forms);
    if (tag !== undefined && tree.type === 'mapping') {
      const tags = forms.map(({ properties }) => String(properties![tag]!.const));
      const given = tree.entries.get(tag);
      const fallback = forms.find(({ properties }) => properties![tag]!.default !== undefined);
      const form = given ? forms[tags.indexOf(textOf(given) ?? '')] : fallback;
      if (form) return this.read({ ...input, schema: form });
      if (!given)
        return this.findings.refuse(tree.origin, path, { message: `"${tag}" is missing.`, hint: suggest('', tags) });
      return this.findings.refuse(given.origin, below(path, tag), {
        message: `${describe(given)} is not one of the choices.`,
        hint: suggest(textOf(given) ?? '', tags),
      });
    }
    const faults = forms.map((schema) => (forms.length === 1 ? 0 : this.tryOut({ ...input, schema }).length));
    return this.read({ ...input, schema: forms[faults.indexOf(Math.min(...faults))] ?? all[0]! });
  }
}
