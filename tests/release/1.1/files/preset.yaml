extends: randommec
states: 20
mecs: 2
mec-size: 2..3
sinks: 2
targets: 2
rewards: 1..10
zero-reward-share: 0.3
