# The handsets of a 5G network leak into a fixed link in the next channel. The equipment is illustrative.
format: 1
name: 5G handsets into a fixed link
events: 2000
seed: 1

systems:
  imt:
    model: imt-network
    direction: uplink
    frequency: 3750 MHz
    bandwidth: 100 MHz
    layout: { sites: 7, interSiteDistance: 500 m }
    load: 50 %
    tdd: { activity: 25 % }
    baseStation:
      height: 25 m
      antenna: { model: m2101 }
      downtilt: 10 deg
      steeringLimits: { azimuth: [-60 deg, 60 deg], elevation: [-30 deg, 0 deg] }
      ohmicLoss: 2 dB
    users:
      perCell: 3
      antenna: { model: omni, gain: -4 dBi }
      bodyLoss: 4 dB
      indoor: { probability: 70 %, wallLoss: 15 dB }
      power: 23 dBm
      powerControl: { target: -92 dBm, alpha: 0.8 }
      aclr: 30 dB
    propagation: { model: tr38901, scenario: uma }
    shadowing: { correlation: 0.5 }
    report: [power]

  fixed-link:
    frequency: 3820 MHz
    receiver:
      height: 30 m
      antenna: { model: f699, gain: 38 dBi }
      pointing: { azimuth: 0 deg }
      bandwidth: 28 MHz
      noiseFigure: 4 dB
      acs: 45 dB
      criteria: { I/N: -10 dB }

interference:
  - from: imt
    to: fixed-link
    placement: { model: fixed, x: 2 km, y: 0 km } # of the central site, in the link's main beam
    propagation: { model: free-space } # with no clutter, a worst case

variants:
  controlled: {}
  full-power:
    systems.imt.users.powerControl.range: 0 dB

sweep:
  interference.0.placement.x: [2 km, 5 km, 10 km, 20 km, 40 km]
