format: 1
id: lesson.24
title: Written orders
summary: Take down Instructions 5, 9 and 6, and obey them with no help from the display.
clauses: [4.4.9]
combinations: {L2: [FS]}

vary:
  limit: [50 km/h, 40 km/h, 30 km/h]
  slow: [500 m, 400 m, 600 m]
  dead: [1400 m, 1500 m]
  sight: [2100 m, 2200 m]
  length: [200 m, 120 m, 160 m]
  number: {from: 2401, to: 2699, step: 2}
  weather: [day, dusk, {light: day, fog: 300 m}, {light: dusk, fog: 200 m}]

train: {type: regional, length: $length, running_number: $number}
heed_track_conditions: yes
track:
  weather: $weather
  stations: [{name: Cedar Cross, from: -200 m, to: 40 m}]
  curves: [{from: 900 m, to: 1300 m, radius: 1500 m, side: right}]
  markers:
    - {at: 200 m, name: C3}
    - {at: $slow, kind: location, name: "${slow in km}"}
    - {at: "${slow + 200 m}", kind: location, name: "${slow + 200 m in km}"}
    - {at: $dead, kind: location, name: "${dead in km}"}
    - {at: "${dead + 200 m}", kind: location, name: "${dead + 200 m in km}"}
    - {at: $sight, kind: location, name: "${sight in km}"}
    - {at: "${sight + 300 m}", kind: location, name: "${sight + 300 m in km}"}
start:
  speed: 0
  authority: 200 m
  line_speed: 70 km/h
  packets:
    - {packet: 79, references: [{NID_BG: 2, D_POSOFF: 0 m, Q_MPOSITION: 1, M_POSITION: 0 m}]}

lesson:
  format: 2
  briefing: |
    A storm has passed over the line. Before you leave Cedar Cross, the signaller has three orders for you.
    The on-board knows of none: it will neither show them nor brake for them.

    Instruction 5 gives a speed, which holds until the whole train has left the stretch. Instruction 9 has
    you coast under damaged wire with the pantograph down. Instruction 6 has you run on sight: able to stop
    within what you see, and here at 40 km/h at most.

    They stay on your desk while they hold. The display can show your kilometre.

    Rules: B2.9, C2.
  hints:
    - when: {geographical_position: {min: "${dead - 150 m}", max: $dead}, pantograph: up}
      say: The damaged wire is just ahead. Coast (X), and lower the pantograph now (P).
    - when: {geographical_position: {min: "${sight - 250 m}", max: $sight}, speed: {min: 38 km/h}, pantograph: up}
      say: Instruction 6 begins just ahead. Brake (S) to 35 km/h now.
  limits: {time: 15 min}

steps:
  - do:
      signaller: {withholds: yes}
      dictate: {instruction: 5, speed: $limit, from: $slow, to: "${slow + 200 m}"}
  - say: The signaller calls. Take down Instruction 5.
    hint: Keep the brake on, and press “Signaller” (C).
    do: {answer_signaller: properly}
    expect: {taken: 5}
  - wait: 4 s
    do: {dictate: {instruction: 9, device: pantograph, from: $dead, to: "${dead + 200 m}"}}
  - say: Take down Instruction 9.
    hint: &again Keep the brake on. The signaller calls again in a moment.
    do: {answer_signaller: properly}
    expect: {taken: 9}
  - wait: 4 s
    do: {dictate: {instruction: 6, from: $sight, to: "${sight + 300 m}"}}
  - say: Take down Instruction 6.
    hint: *again
    do: {answer_signaller: properly}
    expect: {taken: 6}
  - say: Have the display show your kilometre.
    hint: Press the symbol to the left of the clock, under the planning area.
    do: {press: toggle_geographical_position}
    expect: {object: geographical_position}
  - {call: extend_authority, with: {line_speed: 70 km/h}}
  - say: Set off, and keep to $limit from ${slow in km} to ${slow + 200 m in km}.
    hint: Apply power (W), and coast (X) just under $limit. Stay there until Instruction 5 leaves your desk.
    do: {follow_limits: 55 km/h}
    expect: {no_instruction: 5}
    within: 5 min
  - say: Lower the pantograph before ${dead in km}.
    hint: Run at about 50 km/h. At ${dead - 150 m in km}, coast (X) and lower the pantograph (P).
    do: {wait: "${dead - 150 m}", pantograph: down}
    expect: {pantograph: down}
    from: ${dead - 300 m}
    until: ${dead + 200 m}
  - say: Raise it again beyond ${dead + 200 m in km}.
    hint: Coast until Instruction 9 has left your desk. Then raise the pantograph (P).
    do: {wait: "${dead + 230 m}", pantograph: up}
    expect: {pantograph: up, no_instruction: 9}
    within: 5 min
  - say: Run on sight from ${sight in km} to ${sight + 300 m in km}.
    hint: Brake (S) to 35 km/h before ${sight in km}. Stay at that speed, and watch the track.
    expect: {no_instruction: 6}
    within: 5 min
