/** Reads the models that a command line names. */
import { InputError } from '@guardband/core';
import { messageOf } from '@guardband/core/internal';
import { parse } from 'yaml';

/** A model as a workspace writes it. */
export type WrittenModel = Readonly<Record<string, unknown>>;

const isYaml = (text: string): boolean => /^\s*[[{]/.test(text);

function fromYaml(text: string): unknown {
  try {
    return parse(text.replace(/[\u00a0\u202f]/g, ' '), { prettyErrors: false, logLevel: 'error' });
  } catch (error) {
    throw new InputError({ message: `${JSON.stringify(text)} is not valid YAML: ${messageOf(error)}.` });
  }
}

/** Plain text is kept as it is, so that a file may be called `007` or `a #1.msi`. */
function valueOf(text: string): unknown {
  if (isYaml(text) || /^(true|false)$/i.test(text)) return fromYaml(text);
  return String(Number(text)) === text ? Number(text) : text;
}

function withParameter(model: WrittenModel | undefined, word: string): WrittenModel {
  const [name, text] = [word.slice(0, word.indexOf('=')).trim(), word.slice(word.indexOf('=') + 1).trim()];
  const refuse = (why: string, hint: string): never => {
    throw new InputError({ message: `${JSON.stringify(word)} ${why}.`, hint });
  };
  if (!model) return refuse('comes before any model', 'Name the model first, and then its parameters.');
  if (name === '' || text === '') refuse('is not NAME=VALUE', 'Leave no space beside the "=".');
  if (Object.hasOwn(model, name)) refuse(`gives ${name} a second time`, 'Keep one of them.');
  return { ...model, [name]: valueOf(text) };
}

/** Each model is an id or a mapping in YAML, and any `NAME=VALUE` words after it are further parameters. */
export function readModels(words: readonly string[]): WrittenModel[] {
  return words.reduce<WrittenModel[]>((models, word) => {
    if (isYaml(word)) return [...models, ...([fromYaml(word)].flat() as WrittenModel[])];
    if (!word.includes('=')) return [...models, { model: word }];
    return [...models.slice(0, -1), withParameter(models.at(-1), word)];
  }, []);
}
