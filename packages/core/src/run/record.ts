import type { Outcome } from '../engine/plan.js';
import { decodeText } from '../files/index.js';
import { RESULT_FORMAT, type Result, type RunRecord, type StudyRecord } from '../result/result.js';
import type { Study } from '../study.js';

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
    files: Object.fromEntries(Object.entries(source.files).map(([path, bytes]) => [path, decodeText(bytes, path)])),
    overrides: source.overrides,
  };
}

/** The result of a run, with what it takes to run the study again. */
export function buildResult(study: Study, { cases, warnings }: Outcome, run: RunRecord): Result {
  return { format: RESULT_FORMAT, run, study: studyRecord(study), warnings, cases };
}
