# A 5G downlink of 57 cells with steered arrays, co-channel with a satellite earth station 10 km away.
# docs/networks.md compares its figures with SHARC's.
format: 1
name: A 5G downlink into an earth station
events: 1000
seed: 1

systems:
  imt:
    model: imt-network
    direction: downlink
    frequency: 3500 MHz
    bandwidth: 100 MHz
    resourceBlocks: { width: 180 kHz, guard: 10 % }
    layout: { sites: 19, sectors: 3, interSiteDistance: 500 m, wrapAround: true }
    baseStation:
      height: 25 m
      antenna: { model: m2101, rows: 8, columns: 8, elementGain: 5 dBi }
      downtilt: 10 deg
      steeringLimits: { azimuth: [-60 deg, 60 deg], elevation: [-30 deg, 0 deg] }
      powerPerElement: 28 dBm
      ohmicLoss: 3 dB
    users:
      perCell: 3
      drop: hexagon
      minDistance: 35 m
      height: 1.5 m
      antenna: { model: omni, gain: -4 dBi }
      bodyLoss: 4 dB
      noiseFigure: 9 dB
    propagation: { model: tr38901, scenario: uma, document: tr38900 }
    shadowing: { sectors: independent } # as in SHARC
    report: [couplingLoss, SINR]

  earth-station:
    frequency: 3500 MHz
    receiver:
      height: 10 m
      antenna: { model: s465, gain: 37 dBi, diameter: 2.4 m, mainLobeShape: flat }
      pointing: { azimuth: 180 deg, elevation: 10 deg }
      bandwidth: 40 MHz
      noiseTemperature: 100 K
      criteria: { I/N: -10 dB }

interference:
  - from: imt
    to: earth-station
    placement: { model: fixed, x: -10 km, y: 0 km } # of the central site
    propagation: { model: free-space }
