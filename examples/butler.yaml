# The study of tetra-fm.yaml with a real switched-beam antenna at the FM base station, a four-beam Butler array, and
# with the statistical model fitted to it. The difference shows how far the simple model can be trusted.
format: 1
name: A Butler array and its fitted model
events: 20000
seed: 1

systems:
  fm:
    frequency: 412.00625 MHz
    transmitter:
      power: 37 dBm
      height: 1.5 m
      antenna: { model: omni, gain: 0 dBi }
    receiver:
      height: 30 m
      antenna: { model: omni, gain: 9 dBi }
      bandwidth: 8 kHz
      sensitivity: -110 dBm
      noiseFloor: -131 dBm
      criteria: { C/I: 21 dB }
    link:
      placement: { model: disc, radius: 7.8 km }
      propagation: { model: extended-hata, environment: open, roof: above }

  tetra:
    frequency: { uniform: [410.1875 MHz, 411.9875 MHz] }
    transmitter:
      power: 30 dBm
      height: 1.5 m
      antenna: { model: omni, gain: 0 dBi }
      emissionMask:
        referenceBandwidth: 18 kHz
        symmetric: true
        points: # assumed below 500 kHz
          - [0 kHz, 0 dBc]
          - [12.5 kHz, 0 dBc]
          - [12.6 kHz, -60 dBc]
          - [37.5 kHz, -60 dBc]
          - [37.6 kHz, -70 dBc]
          - [100 kHz, -70 dBc]
          - [101 kHz, -75 dBc]
          - [250 kHz, -75 dBc]
          - [251 kHz, -80 dBc]
          - [500 kHz, -80 dBc]
          - [501 kHz, -100 dBc]
          - [10 MHz, -100 dBc]

interference:
  - from: tetra
    to: fm
    placement: { model: uniform-density, count: 9, density: 5 /km2 }
    propagation: { model: extended-hata, environment: open, roof: above } # assumed

variants:
  butler:
    systems.fm.receiver.antenna: { model: butler, gain: 9 dBi, sectors: 3, beams: 4 }
  fitted: # from: guardband antenna fit examples/butler.yaml
    systems.fm.receiver.antenna:
      model: switched-beam
      gain: 9.00 dBi
      sectors: 3
      beamwidth: 30 deg
      mainLobe: -2.20 dB
      sideLobe: -13.27 dB
      backLobe: -25.61 dB

sweep:
  systems.tetra.transmitter.power: { from: 0 dBm, to: 120 dBm, step: 10 dB }
