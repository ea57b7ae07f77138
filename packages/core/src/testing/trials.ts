import type { Kind } from '../api/manifest.js';
import { InputError } from '../errors.js';
import type { Form } from '../models/form.js';
import { counted, numeral } from '../wording.js';
import { failed, passed, shown, skipped, type Verdict } from './report.js';
import type { OpenRigs, Rig } from './rig.js';
import { antennaRigs, metricRigs, placementRigs, propagationRigs } from './row-rigs.js';
import { studyRigs } from './study-rigs.js';
import { faultOf, type Parameters, type Subject } from './subject.js';

const RIGS: { readonly [K in Kind]: OpenRigs } = {
  antenna: antennaRigs,
  propagation: propagationRigs,
  placement: placementRigs,
  transmitter: studyRigs,
  receiver: studyRigs,
  system: studyRigs,
  metric: async (...given) => [...(await metricRigs(...given)), ...(await studyRigs(...given))],
};

/** In dB or km. Rounding alone reaches 2e-6 dB beside the nulls of a large array. */
const AGREEMENT = 1e-4;
/** Values larger than this are compared relative to their size. */
const LARGE = 1e4;

/** Some events that follow one another, and what the model gave for them in each form. */
interface Stretch {
  readonly first: number;
  readonly count: number;
  readonly values: readonly Float64Array[];
}

/** Tries a model with one set of parameters after another, and keeps the first fault of each sort. */
export class Trials {
  readonly #subject: Subject;
  readonly #faults: { finite?: string; seed?: string; forms?: string } = {};
  readonly #counts = { sets: 0, refusedSets: 0, events: 0, refusedEvents: 0, repeated: 0, compared: 0 };
  readonly #forms = new Set<Form>();
  #worstGap = 0;
  #refusal: InputError | undefined;

  constructor(subject: Subject) {
    this.#subject = subject;
  }

  /** Gives the refusal, if these parameters are refused with every input. */
  async attempt(parameters: Parameters, place: string): Promise<InputError | undefined> {
    const open = (): Promise<Rig[]> => RIGS[this.#subject.entry.manifest.kind](this.#subject, parameters, place);
    const before = this.#counts.events;
    try {
      const rigs = await open();
      const stretches = rigs.map((rig) => this.#stretches(rig, parameters, 0, rig.events));
      if (this.#counts.events === before && !this.#faults.finite) {
        throw this.#refusal ?? new InputError({ message: 'No input that was tried lies in its valid range.' });
      }
      const again = await open();
      rigs.forEach((rig, i) => {
        for (const stretch of stretches[i]!) this.#compareForms(rig, stretch, parameters);
        const last = stretches[i]!.at(-1);
        if (last) this.#repeat(again[i]!, last, parameters);
      });
    } catch (error) {
      if (error instanceof InputError) {
        this.#counts.refusedSets++;
        return error;
      }
      this.#faults.finite ??= `${faultOf(this.#subject, error)}${where(parameters)}`;
    } finally {
      this.#refusal = undefined;
    }
    this.#counts.sets++;
    return undefined;
  }

  verdicts(): { finite: Verdict; seed: Verdict; forms: Verdict } {
    const { sets, refusedSets, events, refusedEvents, repeated, compared } = this.#counts;
    const { finite, seed, forms } = this.#faults;
    const verdict = (fault: string | undefined, count: number, done: string, none: string): Verdict => {
      if (fault) return failed(fault);
      return count > 0 ? passed(done) : skipped(this.#forms.size > 0 ? none : 'It could not be made.');
    };
    const refused = [
      ...(refusedSets > 0 ? [counted(refusedSets, 'further set')] : []),
      ...(refusedEvents > 0 ? [counted(refusedEvents, 'input')] : []),
    ];
    const tried = `${counted(events, 'event')} over ${counted(sets, 'set')} of parameters`;
    const [only, second] = this.#forms;
    const isMetric = this.#subject.entry.manifest.kind === 'metric';
    const lone = second ? 'It gave no values to compare.' : `It has only the ${only} form.`;
    return {
      finite: verdict(
        finite,
        events,
        `${tried}${refused.length > 0 ? `; it refused ${refused.join(' and ')}` : ''}.`,
        'It gave no values.',
      ),
      seed: verdict(seed, repeated, `${counted(repeated, 'event')} repeat in a model made anew.`, 'It gave no values.'),
      forms: verdict(
        forms,
        compared,
        `${counted(compared, 'value')} agree ${this.#worstGap > 0 ? `within ${this.#worstGap.toExponential(0)}` : 'exactly'}.`,
        isMetric ? 'A metric has one form.' : lone,
      ),
    };
  }

  /** Where the model stops, the events are taken one by one, to pass over what it refuses and to name what it fails at. */
  #stretches(rig: Rig, parameters: Parameters, first: number, count: number): Stretch[] {
    if (count === 0) return [];
    for (const form of rig.forms) this.#forms.add(form);
    try {
      const values = rig.forms.map((form) => rig.values(form, first, count));
      this.#counts.events += count;
      return [{ first, count, values }];
    } catch (error) {
      const refused = error instanceof InputError;
      if (count > 1 && rig.inputs && (refused || !this.#faults.finite)) {
        const half = Math.ceil(count / 2);
        const stretches = [
          ...this.#stretches(rig, parameters, first, half),
          ...this.#stretches(rig, parameters, first + half, count - half),
        ];
        // A fault that does not come back is a fault all the same.
        if (!refused) this.#faults.finite ??= `${faultOf(this.#subject, error)}${where(parameters)}`;
        return stretches;
      }
      if (refused) {
        this.#refusal = error;
        this.#counts.refusedEvents += count;
      } else {
        const fault = faultOf(this.#subject, error);
        this.#faults.finite ??= `${rig.inputs ? fault.replace(/ in event \d+/, '') : fault}${where(parameters, rig, first)}`;
      }
      return [];
    }
  }

  #compareForms(rig: Rig, { first, count, values: [simple, column] }: Stretch, parameters: Parameters): void {
    if (!simple || !column) return;
    const width = simple.length / count;
    for (let i = Math.max(rig.firstInside - first, 0) * width; i < simple.length; i++) {
      const gap = Math.abs(simple[i]! - column[i]!) / Math.max(1, Math.abs(simple[i]!) / LARGE);
      this.#counts.compared++;
      this.#worstGap = Math.max(this.#worstGap, gap);
      if (gap <= AGREEMENT) continue;
      this.#faults.forms ??= `The simple form gives ${numeral(simple[i]!)}, and the column form ${numeral(column[i]!)}.${where(parameters, rig, first + Math.floor(i / width))}`;
    }
  }

  /** The later half alone, as another thread would compute it: that also shows what is kept from event to event. */
  #repeat(rig: Rig, { first, count, values }: Stretch, parameters: Parameters): void {
    const skip = Math.floor(count / 2);
    rig.forms.forEach((form, which) => {
      const before = values[which]!.subarray((values[which]!.length / count) * skip);
      const now = rig.values(form, first + skip, count - skip);
      const at = now.findIndex((value, i) => value !== before[i]);
      if (at < 0 && now.length === before.length) return;
      this.#faults.seed ??=
        `The same seed gave ${before[at]} and then ${now[at]}.${where(parameters)}\n` +
        'Take random numbers only from its draws, and keep nothing from one call to the next.';
    });
    this.#counts.repeated += count - skip;
  }
}

function where(parameters: Parameters, rig?: Rig, event = 0): string {
  return `\nParameters: ${shown(parameters)}${rig?.inputs ? `\nInputs: ${shown(rig.inputs(event))}` : ''}`;
}
