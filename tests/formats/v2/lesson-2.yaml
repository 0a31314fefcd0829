format: 1
id: kept.3
title: Past the marker
combinations: {L2: [FS]}
vary:
  marker: {from: 60 m, to: 120 m, step: 20 m, usual: 100 m}
  limit: [20 km/h, 25 km/h]
train: {running_number: 815}
track: {markers: [{at: $marker, name: K1}]}
start: {authority: $marker}

lesson:
  format: 2
  briefing: Your authority ends at K1, at ${marker in km}.

steps:
  - do: {signaller: {speed: $limit, slip: marker}}
  - say: Ask to pass K1.
    do: {call_signaller: end_of_authority}
    expect: {reported: end_of_authority, taken: 1, may_pass: K1, call: idle}
  - say: Pass it at $limit at most.
    do: {menu: override, press: eoa, follow_limits: 40 km/h}
    expect: {mode: SR, instruction: 1, own_power: yes}
    from: ${marker + 10 m}
    within: 2 min
  - do: {tell: Stop at once., dictate: 3}
  - say: Stop, and take the instruction down.
    do: {lever: -1, answer_signaller: properly}
    expect: {instruction: 3, own_brake: yes}
