# A trunked-radio handset, in a file of its own so that several workspaces can include it.
power: 1 W
height: 1.5 m
antenna: { model: omni, gain: -2 dBi }
powerControl: { threshold: -86 dBm, step: 5 dB, range: 15 dB }
emissionMask:
  referenceBandwidth: 18 kHz
  symmetric: true
  points:
    - [0 kHz, 0 dBc]
    - [9 kHz, 0 dBc]
    - [25 kHz, -55 dBc]
    - [100 kHz, -74 dBc]
    - [500 kHz, -80 dBc]
    - [5 MHz, -100 dBc]
emissionFloor: { referenceBandwidth: 18 kHz, symmetric: true, points: [[0 MHz, -70 dBm], [5 MHz, -70 dBm]] }
