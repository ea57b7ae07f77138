import type { Graph } from '../api/column.js';
import type { Distribution, Draws } from '../api/distribution.js';
import type { Scene } from '../api/scene.js';
import { createGeometry } from '../geometry/positions.js';
import { locate, type StudyCase } from '../study.js';
import type { Notices } from './notices.js';

const STANDARD: Record<'uniform' | 'normal', Distribution> = {
  uniform: { uniform: [0, 1] },
  normal: { gaussian: { mean: 0, sd: 1 } },
};

function distributionOf(law: Draws[string]): Distribution {
  return typeof law === 'string' ? STANDARD[law] : law;
}

/** The outermost place of a case. Places are named alike in every case, so the cases share their draws. */
export function createScene(graph: Graph, notices: Notices, studyCase: Pick<StudyCase, 'origins'>): Scene {
  const geometry = createGeometry(graph);
  const at = (place: string): Scene => ({
    graph,
    geometry,
    within: (name) => at(`${place}${name}/`),
    draw: (name, law, width = 1) => graph.draw(place + name, distributionOf(law), width),
    watch: (condition, warning) =>
      notices.watch(condition, { ...warning, ...(warning.path ? locate(studyCase, warning.path) : {}) }),
  });
  return at('');
}
