format: 1
id: lesson.29
title: Tripped by balises
summary: A linking error trips the train, and you go on with Instruction 2. After a second trip you cannot.
clauses: [3.16.2.3, 3.17.3.5, 4.4.13, 4.4.14, 5.11.2]
combinations: {L1: [FS]}

vary:
  speed: [50 km/h, 60 km/h]
  group: {from: 300 m, to: 550 m, step: 50 m}
  damage: [missing, turned]
  beyond: {from: 200 m, to: 350 m, step: 50 m}
  stock:
    - {type: regional, length: 200 m}
    - {type: regional, length: 120 m}
    - {type: high-speed, length: 200 m}
  number: {from: 4711, to: 4999, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]
parameters:
  signal: ${group + 400 m}

train: {<: $stock, running_number: $number}
track:
  weather: $weather
  stations: [{name: Stonegate, from: -200 m, to: 50 m}]
  curves: [{from: 250 m, to: 1100 m, radius: 1600 m, side: left}]
  signals: [{name: G6, at: $signal, aspect: proceed}]
  balises:
    - NID_BG: 9
      at: 100 m
      packets:
        - packet: 5
          links:
            - {D_LINK: to $group, NID_BG: 10, Q_LINKORIENTATION: 1, Q_LINKREACTION: 0, Q_LOCACC: 5 m}
            - {D_LINK: to $signal - 8 m, NID_BG: 11, Q_LINKORIENTATION: 1, Q_LINKREACTION: 0, Q_LOCACC: 5 m}
    - by_damage: {turned: {NID_BG: 10, at: $group, reversed: yes}, missing: }
    - NID_BG: 11
      at: $signal - 8 m
      packets:
        - {packet: 12, V_MAIN: $speed, L_ENDSECTION: 4 km}
        - {packet: 21, gradients: [{D_GRADIENT: 0 m, G_A: 0 ‰}, {D_GRADIENT: 5 km, Q_GDIR: 0, G_A: 255}]}
        - {packet: 27, speeds: [{D_STATIC: 0 m, V_STATIC: $speed}, {D_STATIC: 5 km, V_STATIC: 127}]}
    - {at: $signal + $beyond, M_VERSION: 48}
start: {speed: 0, authority: 3 km, line_speed: $speed}

lesson:
  format: 2
  briefing: |
    Linking tells the on-board where each balise group lies, and which way round. If an important one is missing
    or turned, the train is tripped with “Balise read error”.

    Brake, acknowledge at the stand, and call. With Instruction 2 you select Start. No RBC answers in level 1,
    so you run on sight in Staff Responsible to the next signal.

    Further on lie balises of a system version that your on-board does not know. They trip the train with
    “Trackside not compatible”. Report that too: your train cannot go on under ETCS.

    Rules: Appendix A 6.14, 6.41, 6.43.
  hints:
    - {when: {symbol: MO05, own_brake: no}, say: "Apply the full brake (B) before you acknowledge."}
  limits: {interventions: 2, acknowledgement: 20 s, time: 15 min}

steps:
  - say: Get under way.
    hint: Apply power (W).
    do: {follow_limits: $speed}
    expect: {speed: {min: 10 km/h}, own_power: yes}
    within: 5 min
  - call: be_tripped
  - say: Report the trip, and take down Instruction 2.
    hint: Press “Signaller” (C), and choose “Train tripped”.
    do: {call_signaller: tripped}
    expect: {reported: tripped, taken: 2}
  - say: Select Start, and acknowledge Staff Responsible.
    hint: Press Main, and then Start. Keep the brake on until the mode changes.
    do: {menu: main, press: [start, acknowledge]}
    expect: {mode: SR}
  - say: Run on sight past signal G6, whose balises give you a new authority.
    hint: Apply power (W), and stay under 40 km/h.
    do: {follow_limits: $speed}
    expect: {mode: FS}
    within: 5 min
  - do: {signaller: {withholds: yes}}
  - call: be_tripped
  - say: The trackside is not compatible. Report the trip.
    hint: Press “Signaller” (C), and choose “Train tripped”.
    do: {call_signaller: tripped}
    expect: {reported: tripped}
  - do: {dictate: 3}
  - say: Your journey ends here. Take down Instruction 3.
    hint: Keep the brake on. The signaller calls you back.
    do: {answer_signaller: properly}
    expect: {taken: 3}

sequences:
  be_tripped:
    steps:
      - say: Drive on at up to $speed, and watch the texts.
        hint: Stay a little under the hook.
        expect: {mode: TR}
        within: 5 min
      - say: The train is tripped. Put your brake on, and wait for the stand.
        hint: Apply the full brake (B), and leave it on.
        do: {lever: -1}
        expect: {moving: no, own_brake: yes}
        within: 5 min
      - say: Acknowledge the trip.
        do: {wait: 2 s, press: acknowledge}
        expect: {mode: PT}
