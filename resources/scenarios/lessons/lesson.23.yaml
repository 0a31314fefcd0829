format: 1
id: lesson.23
title: An authority is withdrawn
summary: >-
  The signaller takes part of your authority back, and holds you with Instruction 3 until Instruction 4.
clauses: [3.8.6]
combinations: {L2: [FS]}

vary:
  speed: [60 km/h, 70 km/h, 80 km/h]
  ahead: {from: 1200 m, to: 1500 m, step: 100 m}
  name: [B21, G47, P63]
  length: [200 m, 120 m, 260 m]
  number: {from: 2301, to: 2599, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]

train: {type: regional, length: $length, running_number: $number}
track:
  weather: $weather
  stations: [{name: Birch Green, from: 150 m, to: 400 m}]
  curves: [{from: 500 m, to: 1000 m, radius: 1800 m, side: left}]
start: {speed: "${speed - 20 km/h}", line_speed: 100 km/h}

lesson:
  format: 2
  briefing: |
    The signaller needs the junction ahead for another train. The RBC asks your on-board to give part of the
    authority back. It agrees only if you can still stop in comfort, and needs no answer from you: the end
    of authority just comes nearer in the planning area.

    Once you stand, Instruction 3 orders you to stay there. It ranks above the display. Even with a new
    authority you do not move until Instruction 4 has withdrawn it.

    Rules: Appendix A 6.33, C2.
  hints:
    - when: {instruction: 3, call: idle, permitted_speed: {min: 90 km/h}}
      say: The display shows a new authority, but Instruction 3 still holds. Keep the brake on.
  limits: {time: 15 min}

steps:
  - do: {signaller: {withholds: yes}}
  - say: Speed up to $speed.
    hint: Apply power (W), and then coast (X).
    do: {follow_limits: "${speed + 5 km/h}"}
    expect: {speed: {min: $speed}}
    within: 5 min
    mark: asked
  - do:
      markers: [{at: asked + $ahead, name: $name}]
      send:
        message: 9
        packets: [{packet: 15, L_ENDSECTION: to asked + $ahead, D_DP: 100 m, V_RELEASEDP: 20 km/h}]
    expect: {sent: 137}
  - say: Your authority now ends at marker $name. Stop close before it.
    hint: Brake (S) when the pointer turns yellow. Stop within 100 m of the marker, and leave the brake on.
    expect: {moving: no, own_brake: yes}
    from: asked + ${ahead - 200 m}
    within: 5 min
  - do: {dictate: 3}
  - say: The signaller calls. Take down Instruction 3.
    do: {lever: -1, answer_signaller: properly}
    expect: {taken: 3}
  - call: extend_authority
  - say: Stay where you are, whatever the display allows.
    hint: Keep the brake on. The signaller will call you.
    expect: {moving: no, own_brake: yes}
    from: 25 s
    within: 5 min
  - do: {dictate: 4}
  - say: The signaller calls again. Take down Instruction 4.
    do: {answer_signaller: properly}
    expect: {taken: 4}
  - say: Get under way, up to 30 km/h.
    hint: You have an authority, and nothing holds you any more. Apply power (W).
    do: {follow_limits: 60 km/h}
    expect: {speed: {min: 29 km/h}}
    within: 5 min
