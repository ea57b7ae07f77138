import { expect, test } from 'vitest';
import { parseQuantity } from './quantity.js';

test.each([
  ['12.5 kHz', 'MHz', 0.0125],
  ['12.6kHz', 'MHz', 0.0126],
  ['1.1 GHz', 'MHz', 1100],
  ['4.1e8 Hz', 'MHz', 410],
  ['412 mhz', 'MHz', 412],
  ['7800m', 'km', 7.8],
  ['7\u202f800\u00a0m', 'km', 7.8],
  ['0.0041 km', 'm', 4.1],
  ['100 ft', 'm', 30.48],
  ['1 W', 'dBm', 30],
  ['1 µW', 'dBm', -30],
  ['-29.9 dBW', 'dBm', 0.1],
  ['40 dBm', 'W', 10],
  ['\u2212110 dBm', 'dBm', -110],
  ['+12.85 dBd', 'dBi', 15],
  ['30°', 'deg', 30],
  [`${Math.PI} rad`, 'deg', 180],
  ['5 /km²', '/km2', 5],
  ['1 /ha', '/km2', 100],
  ['15 °C', 'K', 288.15],
  ['101.325 kPa', 'hPa', 1013.25],
  ['7.5 g/m³', 'g/m3', 7.5],
  ['5%', '%', 5],
  ['-3', 'dB', -3],
  ['20_000', '', 20000],
])('%s in %s is exactly %d', (text, unit, value) => {
  expect(parseQuantity(text, unit)).toBe(value);
});

test.each([
  ['400', 'MHz', /needs a unit/],
  ['30', 'dBm', /needs a unit/],
  ['2', 'km', /needs a unit/],
  ['0.5', '%', /needs a unit/],
  ['30 dB', 'dBm', /ratio, but one of power/],
  ['9 dB', 'dBi', /dBi or dBd/],
  ['1 MW', 'dBm', /milli or mega/],
  ['0 W', 'dBm', /above zero/],
  ['12,5 kHz', 'MHz', /decimal point/],
  ['1 2 m', 'm', /not a number/],
  ['10² m', 'm', /Unknown unit/],
  ['1e999 m', 'm', /finite/],
  ['1e308 km', 'm', /too large/],
  ['3 m', '', /plain number/],
  ['3 m', 'g/m3', /g\/m3 is needed/],
])('%s in %s is refused', (text, unit, message) => {
  expect(() => parseQuantity(text, unit)).toThrow(message);
});
