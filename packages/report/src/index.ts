/**
 * The HTML report and the SVG plots of a result.
 * @packageDocumentation
 */
export { addFigures } from './figures/add-figures.js';
export { renderReport, type Report } from './page/render.js';
export { plotCurves, type Curve, type CurveAxis, type CurvePlot } from './plots/curves.js';
