// The founding study's path loss as a third party might write it: one plain function, with nothing prepared.
const { log10, max } = Math;

function medianDb({ frequencyMHz, distanceKm, txHeightM, rxHeightM }) {
  const [logF, logH] = [log10(frequencyMHz), log10(rxHeightM)];
  const spreadDb = (km) => 20 * logF + 10 * log10(km ** 2 + ((rxHeightM - txHeightM) / 1000) ** 2);
  const mobileDb = (1.1 * logF - 0.7) * txHeightM - (1.56 * logF - 0.8);
  const openDb = -4.78 * logF ** 2 + 18.33 * logF - 40.94;
  const farDb = (km) => 69.6 + 26.2 * logF - 13.82 * logH + (44.9 - 6.55 * logH) * log10(km) - mobileDb + openDb;
  const floorDb = 32.44 + spreadDb(distanceKm);
  if (distanceKm <= 0.04) return floorDb;
  if (distanceKm >= 0.1) return max(floorDb, farDb(distanceKm));
  const nearDb = 32.4 + spreadDb(0.04);
  return max(floorDb, nearDb + (log10(distanceKm / 0.04) / log10(2.5)) * (farDb(0.1) - nearDb));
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
