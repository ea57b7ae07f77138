import type { CaseResult, Result, SystemResult } from '@guardband/core';
import { counted } from '../shell/output.js';
import { formatDuration } from '../shell/progress.js';
import { estimateSection, metricSections, signalSection } from './findings.js';
import { Grid } from './grid.js';
import { harmSections } from './harm.js';
import { Subject, type Section } from './section.js';

function heading({ study, run, cases }: Result): string {
  const size = `${cases.length > 1 ? `${counted(cases.length, 'case')} of ` : ''}${counted(run.events, 'event')}`;
  const target = run.precision && `${Number((100 * run.precision.target).toPrecision(6))}%`;
  return [
    run.partial ? `${study.name} (partial: the run was stopped)` : study.name,
    `${size}, seed ${study.seed}, ${formatDuration(run.seconds)} on ${counted(run.threads, 'thread')}. ` +
      'In brackets: 95% intervals.',
    ...(run.precision ? [`The precision of ${target} was ${run.precision.reached ? '' : 'not '}reached.`] : []),
  ].join('\n');
}

const filled = (sections: readonly Section[]): Section[] => sections.filter(([, table]) => table !== '');

/** A result as tables that fit `width` columns. A sweep's signals are left to the files unless they are all it has. */
export function formatResult(result: Result, width: number): string {
  const grid = new Grid(result, width);
  const subjects = <Found>(part: (of: CaseResult) => Readonly<Record<string, Found>> | undefined): Subject<Found>[] =>
    [...new Set(result.cases.flatMap((of) => Object.keys(part(of) ?? {})))].map(
      (name) => new Subject(name, grid, result.cases, (of) => part(of)?.[name]),
    );
  const withSignals = (system: Subject<SystemResult>, sections: readonly Section[], needed: boolean): Section[] =>
    filled(!grid.swept || (needed && filled(sections).length === 0) ? [...sections, signalSection(system)] : sections);
  const sections = [
    ...subjects(({ victims }) => victims).flatMap((victim) =>
      withSignals(victim, [...harmSections(victim), estimateSection(victim), ...metricSections(victim)], true),
    ),
    ...subjects(({ systems }) => systems).flatMap((system) =>
      withSignals(system, [estimateSection(system)], false).map(([title, table]): Section => [
        `${title}, as an interferer`,
        table,
      ]),
    ),
  ];
  return [heading(result), ...sections.flat()].join('\n\n');
}
