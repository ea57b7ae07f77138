format: 1
name: A stored study
description: It uses an included file, a data file, a plugin, distributions, variants and a sweep.
events: 700
seed: 3
systems:
  link:
    frequency: 900 MHz
    transmitter: { power: 10 mW, height: 10 m, antenna: { model: omni, gain: 0 dBi } }
    receiver: { include: receiver.yaml }
    link:
      placement: { model: fixed, x: 1 km, y: 0 km }
      propagation: { model: free-space }
  other:
    frequency: 900.4 MHz
    transmitter:
      power: { uniform: [20 dBm, 40 dBm] }
      height: 10 m
      antenna: { model: omni, gain: 0 dBi }
      emissionMask: { referenceBandwidth: 200 kHz, symmetric: true, file: mask.csv }
interference:
  - from: other
    to: link
    placement: { model: fixed, x: 0 km, y: 1 km }
    propagation: { model: slope, lossAt1Km: 91.5 dB }
variants:
  near: {}
  far: { interference.0.placement.y: 2 km }
sweep:
  systems.link.transmitter.power: [5 dBm, 10 dBm]
