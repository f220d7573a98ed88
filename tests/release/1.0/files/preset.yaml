extends: randommec
states: 20
mecs: 2
mec-size: 2..3
sinks: 2
targets: 2
