/** Which of a model's two forms to evaluate. `column`, the default, is what a run uses where the model has one. */
export type Form = 'simple' | 'column';
