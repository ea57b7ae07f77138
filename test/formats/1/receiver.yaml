height: 10 m
antenna: { model: omni, gain: 0 dBi }
bandwidth: 200 kHz
sensitivity: -100 dBm
noiseFloor: -115 dBm
criteria: { C/I: 10 dB }
