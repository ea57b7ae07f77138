export default ({ lossAt1Km, exponent }) => ({
  lossDb: ({ distanceKm }) => lossAt1Km + 10 * exponent * Math.log10(distanceKm),
});
