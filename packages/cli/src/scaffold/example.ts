import type { Kind } from '@guardband/core/plugin';

const OMNI = '{ model: omni, gain: 0 dBi }';

/** A small study with the new model in the place of its kind, and standard models everywhere else. */
export function exampleText(kind: Kind, id: string): string {
  const mine = (parameters: string): string => `{ model: ${id}, ${parameters} }`;
  const either = (own: Kind, withMine: string, otherwise: string): string => (kind === own ? withMine : otherwise);

  const receiver = either(
    'receiver',
    `model: ${id}
      noiseFigure: 12 dB`,
    `noiseFloor: -100 dBm
      criteria: { I/N: -6 dB }`,
  );
  const transmitter = either(
    'transmitter',
    `model: ${id}
      backOff: 10 dB`,
    'aclr: 45 dB',
  );
  const interferer = either(
    'system',
    `model: ${id}
    power: 0 dBm
    antenna: ${OMNI}`,
    `transmitter:
      ${transmitter}
      power: 0 dBm
      bandwidth: 1 MHz
      height: 10 m
      antenna: ${OMNI}`,
  );
  const ring = '{ model: polar, distance: { uniform: [1 km, 10 km] } }';

  return `# From this folder: guardband run example.yaml --plugin .
format: 1
name: A study with ${id}
events: 20000
seed: 1

systems:
  victim:
    frequency: 1000 MHz
    dRSS: -80 dBm
    receiver:
      ${receiver}
      bandwidth: 1 MHz
      height: 10 m
      antenna: ${either('antenna', mine('gain: 18 dBi, beamwidth: 20 deg'), OMNI)}

  interferer:
    frequency: 1000 MHz
    ${interferer}

interference:
  - from: interferer
    to: victim
    placement: ${either('placement', mine('length: 20 km, distance: 1 km'), ring)}
    propagation: ${either('propagation', mine('exponent: 2.2, sd: 8 dB'), '{ model: free-space }')}
${either('metric', `\nmetrics: [${mine('gap: 3 dB')}]\n`, '')}`;
}
