import type { Criteria, CurveInput, Selectivity, Services } from '../../plugin.js';
import { completed } from './criteria.js';

/** The parameters that describe a receiver's selectivity. */
export interface BlockingParameters {
  readonly acs?: number;
  readonly blocking?: { readonly mode: 'attenuation' | 'protection-ratio' | 'sensitivity'; readonly mask: CurveInput };
  readonly sensitivity?: number;
  readonly criteria?: Criteria;
}

/** What turns the mask's levels into attenuations (ECC Report 252, 1.4.6). */
function offsetDb({ blocking, sensitivity, criteria = {} }: BlockingParameters, services: Services): number {
  const { 'C/I': ci, 'C/(N+I)': cni, '(N+I)/N': rise, 'I/N': inr } = completed(criteria);
  const known = cni !== undefined && rise !== undefined && inr !== undefined;
  const refuse = (needs: string): never =>
    services.refuse(`Blocking in ${blocking!.mode} mode needs ${needs}.`, {
      parameter: 'blocking.mode',
      hint: 'Add that to the receiver, or give the mask as an attenuation.',
    });
  switch (blocking!.mode) {
    case 'attenuation':
      return 0;
    case 'protection-ratio':
      return known ? cni + rise - inr : (ci ?? refuse('the criterion C/I, or C/(N+I) and I/N'));
    case 'sensitivity':
      if (sensitivity === undefined) return refuse('the sensitivity');
      return known ? cni - inr - sensitivity : refuse('the criteria C/(N+I) and I/N');
  }
}

/** Absent for a receiver that is not tested for blocking. */
export function selectivityOf(parameters: BlockingParameters, services: Services): Selectivity | undefined {
  const { acs, blocking } = parameters;
  if (acs !== undefined && blocking) {
    services.refuse('An ACS and a blocking mask both describe the selectivity.', {
      parameter: 'acs',
      hint: 'Keep one of them.',
    });
  }
  if (acs !== undefined) return services.adjacentSelectivity(acs, 'acs');
  const unit = blocking?.mode === 'sensitivity' ? 'dBm' : 'dB';
  return blocking && services.maskSelectivity(blocking.mask, 'blocking.mask', offsetDb(parameters, services), unit);
}
