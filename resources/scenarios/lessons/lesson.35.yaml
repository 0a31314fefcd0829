format: 1
id: lesson.35
title: The lost speed restriction
summary: After a restart the RBC no longer sends a restriction. Keep to it all the same, and report it.
clauses: [3.11.5]
combinations: {L2: [FS]}

vary:
  speed: [80 km/h, 70 km/h]
  limit: [30 km/h, 40 km/h]
  begin: {from: 1100 m, to: 1600 m, step: 100 m}
  stock:
    - {type: regional, length: 200 m}
    - {type: regional, length: 120 m}
    - {type: high-speed, length: 200 m}
  number: {from: 4711, to: 4999, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]
parameters:
  crossing: ${begin + 200 m}

train: {<: $stock, running_number: $number}
track:
  weather: $weather
  stations:
    - {name: Sandwick, from: -200 m, to: 50 m}
    - {name: Tern Halt, from: $crossing + 400 m, to: $crossing + 620 m}
  curves: [{from: $begin + 50 m, to: $crossing + 200 m, radius: 700 m, side: left}]
  crossings: [{name: Dune Path, at: $crossing}]
  speed_boards:
    - {at: $begin - 500 m, speed: $limit, ahead: yes}
    - {at: $begin, speed: $limit}
    - {at: $crossing + 20 m, speed: $speed}
start: {speed: 0, line_speed: $speed}

lesson:
  format: 2
  briefing: |
    In October 2017 a signalling computer of the Cambrian Coast line in Wales restarted overnight without its
    temporary speed restrictions. The signallers' screen still showed them. Next morning a train approached a
    level crossing at 80 km/h instead of 30 km/h. No accident followed, and a driver reported the fault (RAIB
    report 17/2019).

    Your RBC has restarted too. Your notices give $limit from ${begin in km} to the Dune Path crossing at
    ${crossing in km}. Here boards mark it too.

    The on-board supervises only what it is told. If the planning area lacks the restriction, keep to it
    yourself, and report it.

    Rules: Appendix A 5.1.
  limits: {time: 15 min}

steps:
  - say: Get under way.
    hint: Apply power (W).
    do: {follow_limits: $speed}
    expect: {speed: {min: 10 km/h}, own_power: yes}
    within: 5 min
  - say: Drive on, and look for the restriction in the planning area.
    hint: It should show as a drop in speed at ${begin in km}. Stay a little under the hook.
    expect: {moving: yes}
    from: $begin - 700 m
    within: 5 min
  - say: It is missing. Slow down to $limit before ${begin in km}.
    hint: The display will not warn you. Brake (S) from the first board on, and be under $limit at the second.
    do: {wait: $begin - 450 m, follow_limits: "${limit - 2 km/h}"}
    expect: {speed: {max: $limit}}
    from: $begin - 500 m
    within: 5 min
  - say: Keep to $limit until you are over the crossing.
    hint: The hook shows more, but the lower speed holds.
    expect: {moving: yes}
    from: $crossing + 20 m
    within: 5 min
  - say: Report the missing restriction.
    hint: Press “Signaller” (C), and choose “Speed restriction missing”.
    do: {call_signaller: restriction_missing}
    expect: {reported: restriction_missing}
