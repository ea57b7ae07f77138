# One path an event over smooth Earth, with a random length and a random percentage of time.
format: 1
name: P.452 over smooth Earth
systems:
  victim:
    frequency: 3600 MHz
    receiver:
      height: 10 m
      antenna: { model: omni, gain: 0 dBi }
      bandwidth: 40 MHz
      noiseTemperature: 100 K
      criteria: { I/N: -10 dB }
  interferer:
    frequency: 3600 MHz
    transmitter: { power: 46 dBm, height: 25 m, antenna: { model: omni, gain: 15 dBi }, bandwidth: 40 MHz }
interference:
  - from: interferer
    to: victim
    placement: { model: disc, radius: 200 km, protectionDistance: 1 km }
    propagation: { model: p452, timePercentage: { uniform: [0.001 %, 50 %] } }
