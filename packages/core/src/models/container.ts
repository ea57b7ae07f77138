import 'reflect-metadata';
import { Container } from 'inversify';
import { createGraph } from '../columns/graph.js';
import { InputError, messageOf } from '../errors.js';
import type { ModelEntry } from '../study.js';
import { Notices } from './notices.js';
import { GRAPH, KIND_TOKENS, MODEL_FINDER, type LoadedModel, type ModelFinder } from './tokens.js';
import { Workshop } from './workshop.js';

async function load(entry: ModelEntry): Promise<LoadedModel> {
  const { kind, id, module } = entry.manifest;
  const name = `The ${kind} model "${id}" of ${entry.package.name}`;
  const { default: factory } = (await import(entry.moduleUrl).catch((error: unknown) => {
    throw new InputError({ message: `${name} failed to load from ${module}: ${messageOf(error)}` });
  })) as { default?: unknown };
  if (typeof factory === 'function') return { entry, factory: factory as LoadedModel['factory'] };
  throw new InputError({
    message: `${name} has no factory.`,
    hint: `Make a function the default export of ${module}.`,
  });
}

/** The composition root: loads the code of these models, binds each to its kind, and gives what makes them. */
export async function openWorkshop(models: readonly ModelEntry[], seed: number): Promise<Workshop> {
  const container = new Container({ defaultScope: 'Singleton' });
  for (const model of await Promise.all(models.map(load))) {
    const { kind, id } = model.entry.manifest;
    container.bind(KIND_TOKENS[kind]).toConstantValue(model).whenNamed(id);
  }
  const find: ModelFinder = (kind, id) => container.get(KIND_TOKENS[kind], { name: id });
  container.bind(MODEL_FINDER).toConstantValue(find);
  container.bind(GRAPH).toConstantValue(createGraph(seed));
  container.bind(Notices).toSelf();
  container.bind(Workshop).toSelf();
  return container.get(Workshop);
}
