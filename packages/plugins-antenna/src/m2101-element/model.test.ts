import { test } from 'vitest';
import { antenna, elevations, expectGains } from '../antenna.fixture.js';

test('elevation alone is held to the side-lobe limit, and both planes together to the front-to-back ratio', async () => {
  const gains = await antenna({ model: 'm2101-element', elevationBeamwidth: '20 deg', sideLobeLimit: '20 dB' });
  expectGains(gains([0, 32.5, 65].flatMap((azimuthDeg) => elevations([60], { azimuthDeg }))), [-15, -18, -25]);
});
