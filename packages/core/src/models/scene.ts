import type { Graph } from '../api/column.js';
import type { Scene } from '../api/scene.js';
import { distributionOf } from '../columns/distributions.js';
import { createGeometry } from '../geometry/positions.js';
import { locate, type StudyCase } from '../study.js';
import type { Notices } from './notices.js';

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
