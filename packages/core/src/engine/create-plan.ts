import type { Program } from '../columns/program.js';
import { formatProblem, InputError, type Problem, type Warning } from '../errors.js';
import { createScene } from '../models/scene.js';
import type { Workshop } from '../models/workshop.js';
import { caseSheet, type Baseline, type CaseSheet } from '../result/case-sheet.js';
import { tallyWatches } from '../result/watches.js';
import type { Study, StudyCase } from '../study.js';
import { Book } from '../tally/book.js';
import { evaluator } from './evaluate.js';
import type { Plan } from './plan.js';
import { layOutVictims, type LaidOutVictim } from './victims.js';

/** The same thing found in several cases is said once, as the first case has it. */
function distinct<T extends Problem>(found: readonly T[], keyOf: (one: T) => string): T[] {
  const seen = new Set<string>();
  return found.filter((one) => !seen.has(keyOf(one)) && seen.add(keyOf(one)));
}

function caseName({ variant, sweep }: StudyCase, { axes, cases }: Study): string {
  const point = axes.map(({ path, unit }) => `${path} = ${sweep[path]} ${unit}`.trim());
  return [...(cases.some((other) => other.variant !== variant) ? [`variant ${variant}`] : []), ...point].join(', ');
}

/** Describes the columns of every case. A case that is refused does not hide what is wrong with the others. */
function layOutCases(study: Study, workshop: Workshop, book: Book): { victims: LaidOutVictim[]; sheet: CaseSheet }[] {
  const { graph, notices } = workshop;
  const baselines = new Map<string, Baseline>();
  const refusals: { problems: readonly Problem[]; name: string }[] = [];
  const laidOut = study.cases.flatMap((studyCase) => {
    const { scenario, origins, variant, sweep } = studyCase;
    const setting = { graph, notices, origins, extrapolate: scenario.extrapolate };
    const draft = { workshop, setting, scenario, scene: createScene(graph, notices, studyCase) };
    try {
      const victims = layOutVictims(draft);
      const point = JSON.stringify(sweep);
      const sheet = caseSheet(book, draft, studyCase, victims, baselines.get(point));
      if (!baselines.has(point)) baselines.set(point, { variant, victims });
      return [{ victims, sheet }];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push({ problems: error.problems, name: caseName(studyCase, study) });
      return [];
    }
  });
  if (refusals.length === 0) return laidOut;
  const problems = refusals.flatMap(({ problems, name }) =>
    problems.map((problem) =>
      laidOut.length > 0 ? { ...problem, message: `With ${name}: ${problem.message}` } : problem,
    ),
  );
  throw new InputError(distinct(problems, ({ file, line, path }) => JSON.stringify([file, line, path])));
}

/** Loads a study's models and lays out its columns. It refuses whatever can be known to be wrong before the run. */
export async function createPlan(study: Study): Promise<Plan> {
  const { openWorkshop } = await import('../models/container.js');
  const workshop = await openWorkshop(study.models, study.seed);
  const { graph, notices } = workshop;
  const book = new Book();
  const cases = layOutCases(study, workshop, book);
  const watched = tallyWatches(book, notices.watches);
  const heard = (warnings: readonly Warning[]): Warning[] =>
    distinct(warnings, formatProblem).filter(({ code }) => !study.silence.includes(code));
  const warnings = heard([...study.warnings, ...notices.warnings]);
  let program: Program | undefined;

  return {
    study,
    warnings,
    victims: cases.map(({ victims }) => victims),
    simulate(firstEvent, events) {
      try {
        (program ??= graph.compile(book.sinks)).run(firstEvent, events);
      } catch (error) {
        // What was counted before the failure must not leak into a later call.
        book.take(0);
        throw error;
      }
      return book.take(events);
    },
    read: (summary) =>
      book.reading(summary, () => ({
        cases: cases.map(({ sheet }) => sheet.result()),
        warnings: heard([...warnings, ...watched(), ...cases.flatMap(({ sheet }) => sheet.warnings())]),
        histogram: (index, role, name, signal) =>
          book.reading(summary, () => cases[index]?.sheet[role][name]?.histograms[signal]?.()),
      })),
    evaluate: evaluator(graph),
  };
}
