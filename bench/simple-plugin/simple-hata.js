// The founding study's path loss as a third party might write it: plain functions, with nothing prepared.
const { log10, max } = Math;

function spreadDb(logF, distanceKm, riseM) {
  return 20 * logF + 10 * log10(distanceKm ** 2 + (riseM / 1000) ** 2);
}

function farDb(logF, distanceKm, mobileM, baseM) {
  const logH = log10(baseM);
  const mobileDb = (1.1 * logF - 0.7) * mobileM - (1.56 * logF - 0.8);
  const openDb = -4.78 * logF ** 2 + 18.33 * logF - 40.94;
  return 69.6 + 26.2 * logF - 13.82 * logH + (44.9 - 6.55 * logH) * log10(distanceKm) - mobileDb + openDb;
}

function medianDb({ frequencyMHz, distanceKm, txHeightM, rxHeightM }) {
  const logF = log10(frequencyMHz);
  const floorDb = 32.44 + spreadDb(logF, distanceKm, rxHeightM - txHeightM);
  if (distanceKm <= 0.04) return floorDb;
  if (distanceKm >= 0.1) return max(floorDb, farDb(logF, distanceKm, txHeightM, rxHeightM));
  const nearDb = 32.4 + spreadDb(logF, 0.04, rxHeightM - txHeightM);
  const share = log10(distanceKm / 0.04) / log10(2.5);
  return max(floorDb, nearDb + share * (farDb(logF, 0.1, txHeightM, rxHeightM) - nearDb));
}

function sdDb(distanceKm) {
  if (distanceKm <= 0.04) return 3.5;
  if (distanceKm <= 0.1) return 3.5 + (8.5 * (distanceKm - 0.04)) / 0.06;
  if (distanceKm <= 0.2) return 12;
  return distanceKm <= 0.6 ? 12 - (3 * (distanceKm - 0.2)) / 0.4 : 9;
}

export default () => ({
  draws: { variation: 'normal' },
  lossDb: (path, draws) => medianDb(path) + sdDb(path.distanceKm) * draws.variation,
});
