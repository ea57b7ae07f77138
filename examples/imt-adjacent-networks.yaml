# Two LTE downlinks in neighbouring channels, after 3GPP TR 36.942: what does the incumbent lose at each ACIR?
# The newcomer leaks nothing here, so the ACS of the incumbent's handsets stands for the whole ACIR.
format: 1
name: Two networks in neighbouring channels
events: 2000
seed: 1
silence: [no-leakage]

systems:
  incumbent:
    model: imt-network
    direction: downlink
    frequency: 2140 MHz
    bandwidth: 10 MHz
    layout: { sites: 7, interSiteDistance: 750 m }
    baseStation: &baseStation
      height: 25 m
      antenna: { model: tr36814, gain: 15 dBi, electricalDowntilt: 8 deg }
      power: 46 dBm
    users:
      antenna: { model: omni }
      handover: { margin: 3 dB }
      acs: 33 dB
    propagation: { model: tr38901, scenario: uma }
    shadowing: { correlation: 0.5 }
    minimumCouplingLoss: 70 dB

  newcomer:
    model: imt-network
    direction: downlink
    frequency: 2150 MHz
    bandwidth: 10 MHz
    layout: { sites: 19, interSiteDistance: 750 m } # a ring more, so that it surrounds the incumbent
    baseStation: *baseStation
    users:
      antenna: { model: omni }

interference:
  - from: newcomer
    to: incumbent
    placement: { model: fixed, x: 375 m, y: 216.5 m } # its sites are on the edges of the incumbent's cells
    propagation:
      - { model: free-space, range: [0 m, 10 m] }
      - { model: tr38901, scenario: uma, range: [10 m] }
    minimumCouplingLoss: 70 dB

sweep:
  systems.incumbent.users.acs: { from: 15 dB, to: 45 dB, step: 5 dB }
