import type { Antenna, Direction, Pattern } from '../api/antenna.js';
import type { Column, Columns } from '../api/column.js';
import type { Heading, Pointing } from '../api/geometry.js';
import type { PatternChoice } from '../api/radio.js';
import type { Scene } from '../api/scene.js';
import type { ReadyAntenna } from '../api/system.js';
import { activePanel, inFrame, type LocalDirection } from '../geometry/frame.js';
import { lazy } from '../geometry/lazy.js';
import { RADIANS_PER_DEGREE } from '../math/angles.js';
import type { Form } from './form.js';
import type { ModelUse } from './model-use.js';
import { SimpleForm, type Derived } from './simple-form.js';
import { watchValidity } from './validity.js';

const sin = (angleDeg: number): number => Math.sin(angleDeg * RADIANS_PER_DEGREE);
const cos = (angleDeg: number): number => Math.cos(angleDeg * RADIANS_PER_DEGREE);

const DERIVED: Derived<Direction> = {
  left() {
    return cos(this.elevationDeg) * sin(this.azimuthDeg);
  },
  up() {
    return sin(this.elevationDeg);
  },
  offAxisDeg() {
    const forward = cos(this.elevationDeg) * cos(this.azimuthDeg);
    return Math.atan2(Math.sqrt(this.left ** 2 + this.up ** 2), forward) / RADIANS_PER_DEGREE;
  },
  partnerLeft() {
    return cos(this.partnerElevationDeg) * sin(this.partnerAzimuthDeg);
  },
  partnerUp() {
    return sin(this.partnerElevationDeg);
  },
};

/** What an antenna is shown. */
interface Sight {
  readonly towards: LocalDirection;
  readonly partner: LocalDirection | undefined;
  readonly frequencyMHz: Column | undefined;
}

/** Turns, tilts and watches an antenna, in whichever form it was written. */
export class MountedAntenna implements ReadyAntenna {
  readonly id: string;
  readonly model: Antenna;
  readonly #use: ModelUse;

  constructor(use: ModelUse, model: Antenna) {
    if (typeof model.gainDbi !== 'function') use.fail('has no function gainDbi');
    this.id = use.id;
    this.model = model;
    this.#use = use;
  }

  gainDbi(
    scene: Scene,
    pointing: Pointing,
    towards: Heading,
    frequencyMHz: Column | undefined,
    choice: PatternChoice = 'beam',
    form: Form = 'column',
  ): Column {
    const { panels = 1, element } = this.model;
    const boresight = panels > 1 ? activePanel(pointing, pointing.partner ?? this.#noPartner(), panels) : pointing;
    const partner = pointing.partner && inFrame(boresight, pointing.partner);
    const sight = { towards: inFrame(boresight, towards), partner, frequencyMHz };
    const direction = this.#columns(sight);
    const known = (field: string): boolean =>
      field === 'frequencyMHz' ? !!frequencyMHz : !!partner || !field.startsWith('partner');
    watchValidity(this.#use, scene, (field) => (known(field) ? direction[field as keyof Direction] : undefined));

    const pattern = (choice === 'element' && element) || this.model;
    const gainDbi =
      form === 'column' && pattern.gainColumn
        ? this.#use.attempt(() => pattern.gainColumn!(direction))
        : this.#simple(pattern, sight);
    return this.#use.finite(gainDbi, 'a gain');
  }

  #columns({ towards, partner, frequencyMHz }: Sight): Columns<Direction> {
    return lazy<Columns<Direction>>({
      frequencyMHz: () => frequencyMHz ?? this.#noFrequency(),
      azimuthDeg: () => towards.azimuthDeg,
      elevationDeg: () => towards.elevationDeg,
      offAxisDeg: () => towards.offAxisDeg,
      left: () => towards.left,
      up: () => towards.up,
      partnerAzimuthDeg: () => (partner ?? this.#noPartner()).azimuthDeg,
      partnerElevationDeg: () => (partner ?? this.#noPartner()).elevationDeg,
      partnerLeft: () => (partner ?? this.#noPartner()).left,
      partnerUp: () => (partner ?? this.#noPartner()).up,
    });
  }

  #simple(pattern: Pattern, { towards, partner, frequencyMHz }: Sight): Column {
    const none = (): never => this.#noPartner();
    const form = new SimpleForm(this.#use);
    const direction = form.view<Direction>(
      {
        azimuthDeg: towards.azimuthDeg,
        elevationDeg: towards.elevationDeg,
        frequencyMHz,
        partnerAzimuthDeg: partner?.azimuthDeg,
        partnerElevationDeg: partner?.elevationDeg,
      },
      DERIVED,
      {
        ...(frequencyMHz ? {} : { frequencyMHz: () => this.#noFrequency() }),
        ...(partner ? {} : { partnerAzimuthDeg: none, partnerElevationDeg: none, partnerLeft: none, partnerUp: none }),
      },
    );
    return form.column(pattern, () => pattern.gainDbi(direction));
  }

  #noPartner(): never {
    return this.#use.refuse(`The ${this.id} antenna turns to the other end of its own link, but there is none.`, {
      hint: 'Give the system a link, a transmitter and a receiver.',
    });
  }

  #noFrequency(): never {
    return this.#use.refuse(`The gain of ${this.id} depends on the frequency.`, { hint: 'Give a frequency.' });
  }
}
