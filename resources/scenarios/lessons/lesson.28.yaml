format: 1
id: lesson.28
title: Trackside malfunction and unsuitable route
summary: Two texts call for a report. For one of them you must also stop, and stay until you are released.
clauses: [3.12.2.3, 3.12.2.4, 3.16.2.4]
combinations: {L2: [FS]}

vary:
  speed: [50 km/h, 60 km/h, 70 km/h]
  group: {from: 250 m, to: 550 m, step: 50 m}
  ahead: {from: 1200 m, to: 1600 m, step: 100 m}
  limit:
    - {Q_SUITABILITY: 0, M_LINEGAUGE: [GC]}
    - {Q_SUITABILITY: 1, M_AXLELOADCAT: A}
  stock:
    - {type: regional, length: 200 m}
    - {type: regional, length: 120 m}
    - {type: high-speed, length: 200 m}
  number: {from: 4711, to: 4999, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]

train: {<: $stock, running_number: $number}
track:
  weather: $weather
  stations: [{name: Alder Bridge, from: -200 m, to: 50 m}]
  curves:
    - {from: 300 m, to: 1000 m, radius: 1500 m, side: left}
    - {from: 1400 m, to: 2200 m, radius: 1800 m, side: right}
  balises: [{at: $group, packets: [{packet: 254}]}]
start: {speed: 0, line_speed: $speed}

lesson:
  format: 2
  briefing: |
    Not every trouble brakes the train, so read each text as it appears.

    “Trackside malfunction” means that a balise group has reported a fault of its equipment. Your authority
    still holds. Tell the signaller at once; you need not stop for that.

    “Route unsuitable” means that your train does not fit the route that is set: it is too large, too heavy, or
    needs other power. Stop with the service brake, and call. Instruction 3 then holds you, whatever the display
    allows, until Instruction 4 withdraws it.

    Rules: Appendix A 6.38, 6.42.
  limits: {time: 15 min}

steps:
  - say: Get under way.
    hint: Apply power (W).
    do: {follow_limits: $speed}
    expect: {speed: {min: 10 km/h}, own_power: yes}
    within: 5 min
  - say: Drive on at up to $speed, and watch the texts.
    hint: Stay a little under the hook.
    expect: {text: Trackside malfunction}
    within: 5 min
  - say: Report the trackside malfunction.
    hint: Coast (X). Press “Signaller” (C), and choose “Trackside malfunction”.
    do: {call_signaller: trackside_malfunction}
    expect: {reported: trackside_malfunction}
  - say: Drive on, and keep watching the texts.
    hint: Your authority still holds.
    wait: 10 s
    expect: {speed: {min: 20 km/h}}
    within: 5 min
  - do:
      signaller: {withholds: yes}
      send: {message: 24, packets: [{packet: 70, D_SUITABILITY: to here + $ahead, <: $limit}]}
    expect: {text: Route unsuitable}
  - say: The route is unsuitable. Stop the train.
    hint: Apply the full brake (B), and leave it on.
    do: {wait: 3 s, lever: -1}
    expect: {moving: no, own_brake: yes}
    until: here + 700 m
  - say: Report it, and take down Instruction 3.
    hint: Press “Signaller” (C), and choose “Route unsuitable”.
    do: {call_signaller: route_unsuitable}
    expect: {taken: 3}
  - wait: 5 s
    do: {send: {message: 24, packets: [{packet: 70, D_TRACKINIT: 0 m}]}}
  - say: Stay at a stand while the signaller sets another route.
    hint: Your whole authority comes back, but Instruction 3 still holds you. Keep the brake on.
    wait: 12 s
    expect: {moving: no, own_brake: yes, no_text: Route unsuitable}
  - do: {dictate: 4}
  - say: Take down Instruction 4.
    do: {answer_signaller: properly}
    expect: {taken: 4}
  - say: Get under way, up to 30 km/h.
    hint: You may move again. Apply power (W).
    do: {follow_limits: $speed}
    expect: {speed: {min: 29 km/h}}
    within: 5 min
