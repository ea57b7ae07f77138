import { inverseNormal, type Services } from '@guardband/core/plugin';

/** Warns of a parameter that was given and that the model's other settings leave without effect. */
export function warnUnused(services: Services, parameter: string, reason: string, hint?: string): void {
  services.warn('unused-parameter', `${parameter} has no effect ${reason}.`, {
    parameter,
    hint: hint ?? `Leave ${parameter} out.`,
  });
}

/** A log-normal variation that is off unless the user turns it on and gives its standard deviation in dB. */
export interface OptionalVariation {
  readonly variation: boolean;
  readonly sd?: number;
}

/** The standard deviation, which is 0 while variation is off. */
export function variationSdDb({ variation, sd }: OptionalVariation, services: Services): number {
  if (!variation) {
    if (sd) warnUnused(services, 'sd', 'while variation is off', 'Add variation: true, or leave sd out.');
    return 0;
  }
  return (
    sd ??
    services.refuse('Variation needs a standard deviation.', {
      parameter: 'variation',
      hint: 'Add one, such as sd: 3 dB.',
    })
  );
}

/** The percentage of locations as a fraction: drawn for each path, unless the user fixes it. */
export function locationFraction(locationsPercent?: number): number | 'uniform' {
  return locationsPercent === undefined ? 'uniform' : locationsPercent / 100;
}

/** As {@link locationFraction}, as the standard normal value that is not exceeded at that share of locations. */
export function locationDeviate(locationsPercent?: number): number | 'normal' {
  return locationsPercent === undefined ? 'normal' : inverseNormal(locationsPercent / 100);
}
