import { describe, expect, it } from 'vitest';
import { path, propagation } from '../propagation.fixture.js';

const kilometre = (frequencyGHz) => path(1000 * frequencyGHz, 1);

describe('p676', () => {
  // ITU-R Study Group 3's validation values for P.676-13, in the standard atmosphere.
  it.each([
    [1, 0.005439562785],
    [21, 0.1504322278],
    [61, 15.16698598],
    [184, 27.03761325],
  ])('gives the published attenuation at %d GHz', async (frequencyGHz, dbPerKm) => {
    const loss = await propagation({ model: 'p676' });
    expect(loss(kilometre(frequencyGHz))[0] / dbPerKm).toBeCloseTo(1, 6);
  });

  it('follows ITU-Rpy into the thin, cold air where Zeeman splitting counts', async () => {
    const loss = await propagation({
      model: 'p676',
      pressure: '20.8 hPa',
      temperature: '221 K',
      waterVapour: '0.002 g/m3',
    });
    expect(loss(kilometre(60.306))[0]).toBeCloseTo(3.22841814, 6);
  });

  it('absorbs over the slant distance', async () => {
    const loss = await propagation({ model: 'p676' });
    const [steep] = loss(path(61000, 0.3, 410, 10));
    expect(steep).toBeCloseTo(15.16698598 / 2, 6);
  });

  it('tells apart frequencies that share a slot of its cache', async () => {
    const frequenciesGHz = [61, 61.004093, 61.0000001, 61];
    const together = (await propagation({ model: 'p676' }))(...frequenciesGHz.map(kilometre));
    for (const [i, frequencyGHz] of frequenciesGHz.entries()) {
      expect((await propagation({ model: 'p676' }))(kilometre(frequencyGHz))[0]).toBeCloseTo(together[i], 12);
    }
    expect(new Set(together).size).toBe(3);
  });

  it('adds to a path model', async () => {
    const [alone] = (await propagation({ model: 'free-space' }))(kilometre(61));
    const [stacked] = (await propagation([{ model: 'free-space' }, { model: 'p676' }]))(kilometre(61));
    expect(stacked - alone).toBeCloseTo(15.16698598, 6);
  });
});
