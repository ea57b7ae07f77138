# Three systems near 869 MHz, two of which are victim and interferer at once. The values are illustrative.
# Each victim is simulated with its own receiver at the origin, against every entry that names it.
format: 1
name: Alarms, trunked radio and tag readers near 869 MHz
events: 50000
seed: 1

systems:
  alarms:
    frequency: 869.65 MHz
    transmitter:
      power: 25 mW
      height: 1.5 m
      antenna: { model: omni, gain: 0 dBi }
      indoor: { probability: 70 %, wallLoss: 10 dB, wallLossSd: 5 dB }
      bandwidth: 25 kHz
      aclr: 55 dB
      dutyCycle: 10 %
    receiver:
      height: 2 m
      antenna: { model: omni, gain: 0 dBi }
      bandwidth: 25 kHz
      sensitivity: -107 dBm
      noiseFloor: -120 dBm
      criteria: { C/I: 16 dB, C/(N+I): 13 dB, (N+I)/N: 3 dB, I/N: 0 dB }
      blocking:
        mode: protection-ratio
        mask: { symmetric: true, points: [[0 kHz, -16 dB], [25 kHz, 30 dB], [500 kHz, 50 dB], [2 MHz, 65 dB]] }
    link:
      placement: { model: disc, radius: 60 m }
      propagation: { model: extended-hata-srd, environment: urban }

  trunked:
    frequency: { discrete: { from: 870.0125 MHz, to: 870.4875 MHz, step: 25 kHz } }
    transmitter: { include: three-systems/handset.yaml }
    receiver:
      height: 30 m
      antenna: { model: sectoral, gain: 11 dBi, sectors: 3, beamwidth: 90 deg, frontToBack: 25 dB }
      additionalLoss: 2 dB
      bandwidth: 18 kHz
      sensitivity: -106 dBm
      noiseFloor: -122 dBm
      criteria: { C/I: 19 dB, I/N: 0 dB }
      blocking: { mode: sensitivity, mask: -35 dBm }
      overloading: { threshold: -20 dBm }
    link:
      placement: { model: polygon, sides: 6, radius: 1.5 km }
      propagation: { model: extended-hata, environment: urban }

  readers:
    frequency: { choice: [865.7 MHz, 866.3 MHz, 866.9 MHz, 867.5 MHz] }
    transmitter:
      power: 27 dBm
      height: 3 m
      antenna: { model: sectoral, gain: 8 dBi, sectors: 1, beamwidth: 70 deg, frontToBack: 20 dB }
      pointing: { azimuth: { uniform: [0 deg, 360 deg] }, elevation: -15 deg }
      emissionMask: { referenceBandwidth: 100 kHz, symmetric: true, file: three-systems/reader-mask.csv }

interference:
  - name: handsets
    from: trunked
    to: alarms
    placement: { model: uniform-density, count: 5, density: 20 /km2, protectionDistance: 5 m }
    propagation: { model: extended-hata, environment: urban }
  - name: gate readers
    from: readers
    to: alarms
    placement: { model: closest, density: 10 /km2, protectionDistance: 20 m }
    propagation: { model: extended-hata, environment: urban }
  - name: alarms
    from: alarms
    to: trunked
    placement: { model: uniform-density, count: 30, density: 100 /km2 }
    propagation: { model: extended-hata, environment: urban }
    minimumCouplingLoss: 60 dB
  - name: depots
    from: readers
    to: trunked
    placement: { model: sites, file: three-systems/depots.csv }
    propagation: { model: extended-hata, environment: urban }
