format: 1
title: heath_hand
summary: 'Saved from a run of: Heath line, level 0 into level 1'
combinations:
  L0: [SB]
line: heath
train: regional
start: {desk: closed}
steps:
- say: The automatic driver takes over.
  wait: start + 0.0 s
  do: {automatic_driver: 'on'}
- say: The level is 0.
  expect: {level: L0}
  until: start + 4.3 s
- say: The cab shows MO17.
  expect:
    symbol: [MO17]
  until: start + 9.8 s
- say: The mode is UN. The permitted speed is 100 km/h.
  expect: {mode: UN, permitted_speed: 100 km/h}
  until: start + 10.9 s
- say: The cab shows LE10.
  expect:
    symbol: [LE10]
  until: start + 120.4 s
- say: The mode is FS. The level is 1. The cab shows the text “Entering FS”.
  expect: {mode: FS, level: L1, text: Entering FS}
  until: start + 149.7 s
- say: The permitted speed is 140 km/h.
  expect: {permitted_speed: 140 km/h}
  until: start + 179.1 s
- say: The cab shows TC35.
  expect:
    symbol: [TC35]
  until: start + 256.8 s
- say: The permitted speed is 80 km/h.
  expect: {permitted_speed: 80 km/h}
  until: start + 303.2 s
- say: The permitted speed is 160 km/h.
  expect: {permitted_speed: 160 km/h}
  until: start + 383.4 s
- say: The lever goes to 100 % brake.
  wait: start + 439.8 s
  do: {lever: -1}
- say: The cab shows TC06.
  expect:
    symbol: [TC06]
  until: start + 459.3 s
- say: The lever goes to 60 % power.
  wait: start + 469.7 s
  do: {lever: 0.6}
- say: The cab shows TC08.
  expect:
    symbol: [TC08]
  until: start + 488.1 s
- say: The automatic driver takes over.
  wait: start + 534.5 s
  do: {automatic_driver: 'on'}
- say: The permitted speed is 120 km/h.
  expect: {permitted_speed: 120 km/h}
  until: start + 568.7 s
- say: The cab shows TC11.
  expect:
    symbol: [TC11]
  until: start + 628.4 s
- say: The permitted speed is 140 km/h.
  expect: {permitted_speed: 140 km/h}
  until: start + 644.7 s
- {say: The run comes to its end., wait: start + 651.0 s}
end: {mode: FS, level: L1}
