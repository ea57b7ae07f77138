import type { Context } from '../context.js';
import type { Element } from '../file/element.js';
import type { Population } from '../models/placement.js';
import type { Surroundings } from '../models/surroundings.js';
import type { Law } from '../values/distribution.js';
import type { Mapping } from '../workspace/value.js';

/** What the study asks of a system. Only the parts that its roles use are read, so an unused model stops nothing. */
export interface Roles {
  readonly victim: boolean;
  readonly interferer: boolean;
  /** Whether some link places its receiver, or gives it a central one. */
  readonly placedReceiver: boolean;
  readonly frequencyMHz: Law;
}

export interface ImportedSystem {
  readonly value: Mapping;
  /** For the paths that end at its stations. */
  readonly tx: Surroundings;
  readonly rx: Surroundings;
}

/** How one class of SEAMCAT's systems is read from its `configuration`. */
export interface SystemReader {
  population(configuration: Element): Population;
  read(configuration: Element, roles: Roles, context: Context): ImportedSystem;
}
