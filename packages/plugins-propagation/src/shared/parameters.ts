import type { Services } from '@guardband/core/plugin';

/** Warns of a parameter that was given and that the model's other settings leave without effect. */
export function warnUnused(services: Services, parameter: string, reason: string, hint?: string): void {
  services.warn('unused-parameter', `${parameter} has no effect ${reason}.`, {
    parameter,
    hint: hint ?? `Leave ${parameter} out.`,
  });
}
