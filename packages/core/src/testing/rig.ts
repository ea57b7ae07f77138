import type { Form } from '../models/form.js';
import type { Parameters, Subject } from './subject.js';

/** A model, made from one set of parameters and wired to some inputs, one set of them an event. */
export interface Rig {
  readonly events: number;
  /** Those that the model has and that must agree. */
  readonly forms: readonly Form[];
  /** Before this event inputs lie on edges, where rounding may rightly send two forms to different sides of a step. */
  readonly firstInside: number;
  /** What the model gives. A value that is not finite throws. */
  values(form: Form, firstEvent: number, events: number): Float64Array;
  /** What the model is given, if that can be told. */
  inputs?(event: number): object;
}

/** Makes the model anew. `place` picks the inputs. Parameters that are refused throw an `InputError`. */
export type OpenRigs = (subject: Subject, parameters: Parameters, place: string) => Promise<Rig[]>;
