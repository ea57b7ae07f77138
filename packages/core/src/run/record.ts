import type { Outcome } from '../engine/plan.js';
import { decodeText } from '../files/text.js';
import { RESULT_FORMAT, type Result, type RunRecord, type StudyRecord } from '../result/result.js';
import type { Study, StudySource } from '../study.js';

/** A file's text, unless it is binary. A control character gives away binary data that happens to decode. */
function textOf(bytes: Uint8Array): string | undefined {
  try {
    const text = decodeText(bytes);
    return /[^\P{Cc}\n\t\f]/u.test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}

function isUtf8Of(text: string, bytes: Uint8Array): boolean {
  const encoded = new TextEncoder().encode(text);
  return encoded.length === bytes.length && encoded.every((byte, i) => byte === bytes[i]);
}

function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let i = 0; i < bytes.length; i += 8192) binary += String.fromCharCode(...bytes.subarray(i, i + 8192));
  return btoa(binary);
}

type ByPath = StudyRecord['files'];

/** Each file's text, to be read, and the bytes of each that the text does not give back: a plugin sees the bytes. */
function filesRecord({ workspace, files }: StudySource): { files: ByPath; base64?: ByPath } {
  const texts: [string, string][] = [];
  const exact: [string, string][] = [];
  for (const [path, bytes] of Object.entries(files)) {
    const text = path === workspace ? decodeText(bytes, path) : textOf(bytes);
    if (text !== undefined) texts.push([path, text]);
    if (text === undefined || !isUtf8Of(text, bytes)) exact.push([path, toBase64(bytes)]);
  }
  return { files: Object.fromEntries(texts), ...(exact.length > 0 && { base64: Object.fromEntries(exact) }) };
}

function studyRecord({ name, description, seed, axes, models, source }: Study): StudyRecord {
  return {
    name,
    ...(description === undefined ? {} : { description }),
    seed,
    axes,
    models: models.map(({ manifest: { kind, id, title, source }, package: { name, version } }) => {
      return { kind, id, title, source, package: name, version };
    }),
    workspace: source.workspace,
    ...filesRecord(source),
    overrides: source.overrides,
  };
}

/** The result of a run, with what it takes to run the study again. */
export function buildResult(study: Study, { cases, warnings }: Outcome, run: RunRecord): Result {
  return { format: RESULT_FORMAT, run, study: studyRecord(study), warnings, cases };
}
