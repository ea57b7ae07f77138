# yaml-language-server: $schema=./guardband.schema.json
#
# A study to start from: how often do handsets in the next band harm a private radio network's base station?
# Every figure is an example. Write each quantity with its unit, in any unit of its kind: 1 W, 30 dBm or 0 dBW.
#
#   guardband plugins list       names the models that "model" can choose
#   guardband plugins show ID    lists the parameters of one; "generic" has those of systems and stations
format: 1
name: Handsets beside a base station
events: 20000 # random events for each case; four times as many halve the interval
seed: 1 # the same seed gives the same result

# The names are yours. A system needs only the parts that its role uses.
systems:
  # The victim: a mobile that calls its base station.
  network:
    frequency: 450 MHz
    transmitter:
      power: 5 W
      height: 1.5 m
      antenna: { model: omni, gain: 0 dBi }
    receiver:
      height: 30 m
      antenna: { model: omni, gain: 9 dBi }
      bandwidth: 12.5 kHz
      sensitivity: -110 dBm # an event with no more wanted signal than this is left out
      acs: 70 dB # how much it rejects a signal in another channel
      criteria: { C/I: 12 dB } # harmed at or below this ratio of wanted signal to interference
    link: # where the mobile is, and what its signal loses on the way
      placement: { model: disc, radius: 4 km }
      propagation: { model: extended-hata, environment: suburban }

  # The interferer: only its transmitter matters here.
  handsets:
    frequency: { uniform: [450.2 MHz, 451 MHz] } # a distribution is drawn anew for each event
    transmitter:
      power: 1 W
      height: 1.5 m
      antenna: { model: omni, gain: 0 dBi }
      emissionMask: # what it leaks into other channels, relative to its power
        referenceBandwidth: 25 kHz
        symmetric: true
        points: # offset from the carrier, and level
          - [0 kHz, 0 dBc]
          - [12.5 kHz, 0 dBc]
          - [25 kHz, -55 dBc]
          - [250 kHz, -70 dBc]
          - [2 MHz, -80 dBc]

# Who interferes with whom, from where, and over what path.
interference:
  - from: handsets
    to: network
    # Five handsets transmit at once, around the victim's receiver and no nearer than 50 m.
    placement: { model: uniform-density, count: 5, density: 1 /km2, protectionDistance: 50 m }
    propagation: { model: extended-hata, environment: suburban }

# Optional: alternatives to compare. Each changes some inputs, named by their dotted paths.
variants:
  omni: {}
  three-sector:
    systems.network.receiver.antenna:
      { model: sectoral, gain: 9 dBi, sectors: 3, beamwidth: 120 deg, frontToBack: 20 dB }

# Optional: run every variant at each of these values, in place of the one above.
sweep:
  systems.handsets.transmitter.power: { from: 10 dBm, to: 40 dBm, step: 10 dB }
