import type { Axis, StudyCase } from '../study.js';
import { withUnit } from '../units/quantity.js';
import { quote } from '../wording.js';
import { applyChanges } from './changes.js';
import type { Design } from './design.js';
import { checkReplacedValues, checkUnusedSystems } from './idle-inputs.js';
import type { Reading } from './reading.js';
import { readScenario, systemsInUse } from './scenario.js';
import { axisOf, gridOf, type Sweep } from './sweep.js';
import { originsOf, type Mapping } from './tree.js';

/** A large grid is refused without reading every case of it. */
const MOST_FAILED_CASES = 200;

function checkedAxis(sweep: Sweep, { sweptUnits, findings }: Reading): Axis | undefined {
  const axis = findings.attempt(sweep.origin, sweep.path, () => axisOf(sweep, sweptUnits.get(sweep.path)));
  // A program that adds an axis may ask for a point twice; in a file it is a slip.
  if (!axis || sweep.origin.file === undefined || new Set(axis.values).size === axis.values.length) return axis;
  const twice = axis.values.find((value, i) => axis.values.indexOf(value) !== i)!;
  const shown = typeof twice === 'number' ? withUnit(twice, axis.unit) : quote(String(twice));
  return findings.refuse(sweep.origin, sweep.path, {
    message: `The sweep has ${shown} twice.`,
    hint: 'Keep one of them.',
  });
}

/** Every variant at every point of the sweep. Throws all that is wrong with any of them. */
export function readCases(root: Mapping, design: Design, reading: Reading): { axes: Axis[]; cases: StudyCase[] } {
  const { findings } = reading;
  const { variants, sets, sweeps } = design;
  for (const { path } of sweeps) reading.sweptUnits.set(path, undefined);
  const grid = gridOf(sweeps);
  const sweptOrigins = new Map(sweeps.map(({ path, origin: { file, line } }) => [path, { file, line }]));
  const used = new Set<string | undefined>();
  let failures = 0;

  const read = variants.map(({ name, changes }) => {
    const tree = applyChanges(root, [...changes, ...sets], findings);
    const scenarios = grid.map((point) => {
      const swept = applyChanges(
        tree,
        sweeps.map(({ path, values }, axis) => ({ path, tree: values[point[axis]!]! })),
        findings,
      );
      for (const system of systemsInUse(swept)) used.add(system);
      const scenario = readScenario(swept, reading);
      if (!scenario && ++failures > MOST_FAILED_CASES) findings.throwIfAny();
      return scenario;
    });
    return { name, tree, scenarios };
  });
  findings.throwIfAny();
  for (const { tree } of read) checkUnusedSystems(tree, used, design, findings);
  checkReplacedValues(root, design, reading);
  const axes = sweeps.flatMap((sweep) => checkedAxis(sweep, reading) ?? []);
  findings.throwIfAny();

  const cases = read.flatMap(({ name, tree, scenarios }) => {
    const origins = [sweptOrigins, originsOf(tree)];
    return grid.map((point, i) => ({
      variant: name,
      sweep: Object.fromEntries(axes.map(({ path, values }, axis) => [path, values[point[axis]!]!])),
      scenario: scenarios[i]!,
      origins,
    }));
  });
  return { axes, cases };
}
