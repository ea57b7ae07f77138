import { InputError, type Problem, type Registry } from '@guardband/core';
import { checkModel } from '@guardband/core/internal';
import type { Element } from './file/element.js';
import type { Notes } from './notes.js';
import { named, placesText } from './words.js';
import { Commented, flowText, isMapping, type Mapping } from './workspace/value.js';

/** Something of SEAMCAT's that Guardband lacks. */
export interface Gap {
  /** What the user calls it in a substitute, such as the last part of its class. */
  readonly name: string;
  /** In words, such as `the propagation model "ITU-R P.2001-4"`. */
  readonly title: string;
}

type ModelKind = 'antenna' | 'propagation' | 'placement';

interface Options {
  readonly file: string;
  readonly registry: Registry;
  readonly substitutes: { readonly [name: string]: unknown };
  readonly notes: Notes;
}

const EXAMPLES = { antenna: 'omni', propagation: 'free-space', placement: '{ model: disc, radius: 1 km }' };

/** Free space is a poor stand-in for a model of long paths over the earth. P.452 needs its time percentage. */
function exampleFor(kind: ModelKind, { name }: Gap, carried: Mapping): string {
  const isLikeP452 = /^P(452|2001)/.test(name) && carried['timePercentage'] !== undefined;
  return isLikeP452 ? 'p452' : EXAMPLES[kind];
}

/** So that `P.2001` finds `P2001ver4PropagationModel`. */
function bare(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** A name from the file, fit to be pasted into a shell. */
function typed(name: string): string {
  return name.replace(/\W/g, '').slice(0, 80);
}

/** Fills each gap with the user's substitute, and gathers the others so that one error names them all. */
export class Gaps {
  readonly #options: Options;
  readonly #used = new Set<string>();
  readonly #open = new Map<string, { hint: string | undefined; places: Set<string> }>();

  constructor(options: Options) {
    this.#options = options;
  }

  /** The models that stand in for one. They get those of the `carried` parameters that they take and were not given. */
  model(kind: ModelKind, at: Element, gap: Gap, carried: Mapping = {}): Mapping[] {
    const key = this.#keyOf(gap);
    if (key === undefined) {
      const example = `--substitute "${typed(gap.name)}=${exampleFor(kind, gap, carried)}"`;
      this.lack(
        at,
        gap.title,
        `To use another model in its place, name one from "guardband plugins list", as in ${example}.`,
      );
      return [{}];
    }
    const given = this.#options.substitutes[key];
    const models = (kind === 'propagation' && Array.isArray(given) ? given : [given]).map((each: unknown) =>
      this.#completed(kind, each, carried),
    );
    if (!this.#accepts(kind, key, at, models)) return [{}];
    const message = `${gap.title} is replaced by ${models.map(flowText).join(' and ')}.`;
    this.#options.notes.add('substituted', at, message.replace(/^t/, 'T'));
    return models.map((model) => ({ ...model, model: new Commented(model['model'], `Stands in for ${gap.title}`) }));
  }

  /** A setting that changes the result, which the user may choose to go without. */
  feature(at: Element, gap: Gap): void {
    const key = this.#keyOf(gap);
    if (key !== undefined && this.#options.substitutes[key] === 'none') {
      this.#options.notes.add('substituted', at, `The study goes without ${gap.title}.`);
    } else this.lack(at, gap.title, `To go without it, add --substitute ${typed(gap.name)}=none.`);
  }

  /** Something for which nothing can stand in. */
  lack(at: Element, title: string, hint: string): void {
    this.#refuse(at, `Guardband lacks ${title}.`, hint);
  }

  throwIfAny(): void {
    const { file, substitutes } = this.#options;
    const problems: Problem[] = [...this.#open].map(([message, { hint, places }]) => ({
      file,
      path: placesText(places),
      message,
      hint,
    }));
    for (const key of Object.keys(substitutes).filter((key) => !this.#used.has(key))) {
      const message = `The substitute for ${named(key)} stands in for nothing that Guardband lacks in this file.`;
      problems.push({ file, message, hint: 'Check the name, or leave the substitute out.' });
    }
    if (problems.length > 0) throw new InputError(problems);
  }

  /** The longest of the user's names that is part of the gap's. */
  #keyOf({ name }: Gap): string | undefined {
    const [key] = Object.keys(this.#options.substitutes)
      .filter((key) => bare(key) !== '' && bare(name).includes(bare(key)))
      .sort((a, b) => bare(b).length - bare(a).length);
    if (key !== undefined) this.#used.add(key);
    return key;
  }

  #completed(kind: ModelKind, given: unknown, carried: Mapping): Mapping {
    const model = isMapping(given) ? given : { model: given as Mapping[string] };
    const id = model['model'];
    const taken = (typeof id === 'string' && this.#options.registry.find(kind, id)?.manifest.parameters) || {};
    const fits = (name: string): boolean => Object.hasOwn(taken['properties'] ?? {}, name);
    const further = Object.entries(carried).filter(([name, value]) => value !== undefined && fits(name));
    return { model: id, ...Object.fromEntries(further), ...model };
  }

  #accepts(kind: ModelKind, key: string, at: Element, models: readonly Mapping[]): boolean {
    try {
      // A file that a substitute names lies beside the workspace, and is checked with it.
      checkModel(this.#options.registry, kind, kind === 'propagation' ? models : models[0], () => new Uint8Array(1));
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const { path = '', message, hint } of error.problems) {
        const parameter = path.replace(/^\w+(\.\d+)?\.?/, '');
        this.#refuse(
          at,
          `The substitute for ${named(key)} will not do${parameter && ` (${parameter})`}. ${message}`,
          hint,
        );
      }
      return false;
    }
  }

  #refuse({ place }: Element, message: string, hint: string | undefined): void {
    if (!this.#open.has(message)) this.#open.set(message, { hint, places: new Set() });
    this.#open.get(message)!.places.add(place);
  }
}
