format: 1
id: lesson.19
title: Horn, air intakes and where not to stop
summary: Sound the horn, seal the train for a tunnel, stop only beyond it, and read the barred brakes.
clauses: [3.12.1.3, 5.18.4, 5.18.6, 5.18.7, 5.18.9]
combinations: {L2: [FS]}

vary:
  speed: [60 km/h, 70 km/h, 80 km/h]
  horn: [400 m, 500 m]
  portal: [1100 m, 1200 m, 1300 m]
  brake: [regenerative, magnetic, eddy]
  length: [200 m, 120 m, 160 m]
  number: {from: 1901, to: 2199, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]
parameters:
  barred:
    by_brake:
      regenerative: no regenerative brake
      magnetic: no magnetic shoe brake
      eddy: no eddy current service brake
  M_TRACKCOND: {by_brake: {regenerative: 6, magnetic: 8, eddy: 7}}

train: {type: regional, length: $length, running_number: $number, automatic_track_conditions: no}
track:
  weather: $weather
  crossings: [{name: Quarry Path, at: "${horn + 250 m}", state: closed}]
  tunnels: [{name: Quarry Tunnel, from: $portal, to: "${portal + 600 m}"}]
  stations: [{name: Stonebridge, from: "${portal + 1250 m}", to: "${portal + 1500 m}"}]
  markers: [{at: "${portal + 1500 m}", name: S8}]
  conditions:
    - {kind: sound horn, from: $horn, to: "${horn + 200 m}"}
    - {kind: air tightness, from: $portal, to: "${portal + 600 m}"}
    - {kind: non stopping area, from: $portal, to: "${portal + 600 m}"}
    - {kind: $barred, from: "${portal + 1100 m}", to: "${portal + 1500 m}"}
start:
  speed: $speed
  line_speed: 100 km/h
  steps: [{call: extend_authority, with: {end: "${portal + 1500 m}"}}]
  packets:
    - packet: 68
      conditions:
        - {D_TRACKCOND: to $horn, L_TRACKCOND: 200 m, M_TRACKCOND: 2}
        - {D_TRACKCOND: to $portal, L_TRACKCOND: 600 m, M_TRACKCOND: 5}
        - {D_TRACKCOND: to $portal, L_TRACKCOND: 600 m, M_TRACKCOND: 0}
        - {D_TRACKCOND: "to ${portal + 1100 m}", L_TRACKCOND: 400 m, M_TRACKCOND: $M_TRACKCOND}

lesson:
  format: 2
  briefing: |
    More orders come down the planning area, and appear under the dial in yellow when you must act.

    Sound the horn before the path at the quarry. Close the air intakes for the tunnel, and open them only
    when the whole train is out. The tunnel is also a non-stopping area: help is hard to bring there, so run
    through.

    At Stonebridge a special brake is barred. Other trains must switch off their regenerative, eddy current
    or magnetic shoe brake there, except in an emergency. Your lever works only the air brake, which stays
    allowed.

    Rules: Appendix A 6.23 to 6.28.
  hints:
    - {when: {symbol: TC21, air_intake: open}, say: "Close the air intakes now (I)."}
    - {when: {symbol: TC22, air_intake: closed}, say: "You may open the air intakes now (I)."}
    - when: {symbol: TC10, own_brake: yes, status: NoS}
      say: You are in a non-stopping area. Release the brake (X), and run through.
    - when: {symbol: {by_brake: {regenerative: TC18, magnetic: TC14, eddy: TC16}}, air_intake: open}
      say:
        by_brake:
          regenerative: >-
            The yellow symbol bars the regenerative brake, but not your lever. Brake (S) for the marker.
          magnetic: >-
            The yellow symbol bars the magnetic shoe brake, but not your lever. Brake (S) for the marker.
          eddy: The yellow symbol bars the eddy current brake, but not your lever. Brake (S) for the marker.
  limits: {time: 15 min}

steps:
  - say: Sound the horn when its symbol appears.
    hint: Coast (X). When the yellow horn appears under the dial, hold H for a second or two.
    do: {follow_limits: $speed}
    expect: {horn: on}
    from: ${horn - 300 m}
    until: ${horn + 400 m}
  - say: Close the air intakes for the tunnel.
    hint: Keep to about $speed. When the yellow symbol appears, close the air intakes (I).
    expect: {air_intake: closed}
    from: ${portal - 400 m}
    until: ${portal + 300 m}
  - hint: Keep the air intakes closed, and run on into the tunnel.
    expect: {moving: yes}
    from: ${portal + 50 m}
    within: 5 min
  - do: {tell: "Stop your train as soon as it is safe to do so. Staff need to check it."}
  - say: The signaller wants you to stop, but not here. Run through, and then open the air intakes.
    hint: Keep going. Open the air intakes (I) when the yellow symbol appears after the tunnel.
    expect: {air_intake: open}
    from: {rear: "${portal + 600 m}"}
    within: 5 min
  - say: Stop at the platform of Stonebridge, before marker S8.
    hint: Brake (S) when the pointer turns yellow. Stop within 100 m of the marker.
    expect: {moving: no, own_brake: yes}
    from: ${portal + 1350 m}
    within: 5 min
