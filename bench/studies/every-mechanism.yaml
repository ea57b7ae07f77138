# Nine interferers with every mechanism, criterion and option of the generic method switched on.
format: 1
name: Every mechanism
systems:
  victim:
    frequency: 900 MHz
    transmitter:
      power: 33 dBm
      height: { uniform: [1.5 m, 6 m] }
      antenna: { model: omni, gain: 0 dBi }
      indoor: { probability: 30 % }
    receiver:
      height: 30 m
      antenna: { model: tr36814, gain: 15 dBi }
      pointing: { azimuthFrom: partner, elevation: -4 deg }
      additionalLoss: 2 dB
      bandwidth: 200 kHz
      sensitivity: -104 dBm
      noiseFloor: -113 dBm
      criteria: { C/I: 12 dB, C/(N+I): 9 dB, (N+I)/N: 3 dB, I/N: 0 dB }
      blocking:
        mode: attenuation
        mask: { symmetric: true, points: [[0 MHz, 0 dB], [0.2 MHz, 20 dB], [0.6 MHz, 60 dB], [3 MHz, 85 dB]] }
      intermodulation: { rejection: 58 dB }
      overloading: { threshold: -25 dBm }
    link:
      placement: { model: polygon, radius: 2 km }
      propagation: { model: extended-hata, environment: suburban }
  interferer:
    frequency: { discrete: { from: 900.4 MHz, to: 903 MHz, step: 200 kHz } }
    transmitter:
      power: 33 dBm
      height: 1.5 m
      antenna: { model: omni, gain: 0 dBi }
      indoor: { probability: 30 % }
      dutyCycle: 80 %
      powerControl: { threshold: -90 dBm, step: 2 dB, range: 28 dB }
      emissionMask:
        referenceBandwidth: 200 kHz
        symmetric: true
        points: [[0 MHz, 0 dBc], [0.1 MHz, 0 dBc], [0.4 MHz, -60 dBc], [1.8 MHz, -68 dBc], [6 MHz, -76 dBc]]
      emissionFloor: { referenceBandwidth: 200 kHz, symmetric: true, points: [[0 MHz, -46 dBm], [6 MHz, -51 dBm]] }
    receiver: { height: 30 m, antenna: { model: omni, gain: 11 dBi } }
    link:
      placement: { model: disc, radius: 2 km }
      propagation: { model: extended-hata, environment: suburban }
interference:
  - from: interferer
    to: victim
    placement: { model: uniform-density, count: 9, density: 5 /km2, protectionDistance: 20 m }
    propagation: { model: extended-hata, environment: suburban }
    minimumCouplingLoss: 59 dB
