import type { Warning } from '../errors.js';
import { isSlipOf, quote } from '../wording.js';

/**
 * The warnings that `silence` does not list. Models bring codes of their own, so no list can tell that a code is
 * misspelt. It shows when the warning that was meant arises, and that warning then says so.
 */
export function unsilenced(warnings: readonly Warning[], silence: readonly string[]): Warning[] {
  return warnings
    .filter(({ code }) => !silence.includes(code))
    .map((warning) => {
      const { code, hint = '' } = warning;
      const slip = silence.find((listed) => isSlipOf(listed, code));
      if (slip === undefined) return warning;
      const note = `"silence" lists ${quote(slip)}, but the code of this warning is ${quote(code)}.`;
      return hint.endsWith(note) ? warning : { ...warning, hint: `${hint} ${note}`.trim() };
    });
}
