# How far must outdoor access points keep from a fixed link's receiver in the next channel?
#
#   guardband solve examples/protection-distance.yaml --for interference.0.placement.protectionDistance \
#     --from "10 m" --to "5 km" --target 1%
#
# The values are illustrative.
format: 1
name: Access points beside a fixed link
events: 100000
seed: 1

systems:
  link: # judged by I/N alone, so it needs no wanted signal and every event counts
    frequency: 2100 MHz
    receiver:
      height: 30 m
      antenna: { model: f1245, gain: 33 dBi, diameter: 3 m }
      bandwidth: 14 MHz
      noiseFigure: 4 dB
      acs: 45 dB
      criteria: { I/N: -10 dB }

  access:
    frequency: 2117 MHz
    transmitter:
      power: 1 W
      height: { uniform: [4 m, 8 m] }
      antenna: { model: omni, gain: 5 dBi }
      bandwidth: 20 MHz
      aclr: 45 dB
      dutyCycle: 50 %

interference:
  - from: access
    to: link
    placement: { model: uniform-density, count: 20, density: 2 /km2, protectionDistance: 500 m }
    propagation: { model: extended-hata, environment: urban }
