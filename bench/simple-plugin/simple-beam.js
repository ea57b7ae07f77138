// The founding study's switched beam as a third party might write it: four beams of 30 degrees on each of three panels.
export default () => ({
  panels: 3,
  gainDbi({ azimuthDeg, partnerAzimuthDeg }) {
    if (Math.floor(azimuthDeg / 30) === Math.floor(partnerAzimuthDeg / 30)) return 9 - 2.5;
    return Math.abs(azimuthDeg) <= 90 ? 9 - 20 : 9 - 40;
  },
});
