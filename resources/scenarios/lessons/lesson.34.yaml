format: 1
id: lesson.34
title: The on-board fails
summary: A system failure stops the train. Reset the on-board once, report, and start again with Instruction 7.
clauses: [4.4.4, 4.4.5, 5.4.3]
combinations: {L1: [FS]}

vary:
  speed: [50 km/h, 60 km/h]
  place: {from: 250 m, to: 600 m, step: 50 m}
  stock:
    - {type: regional, length: 200 m}
    - {type: regional, length: 120 m}
    - {type: high-speed, length: 200 m}
  number: {from: 4711, to: 4999, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]
parameters:
  signal: ${place + 450 m}

train: {<: $stock, running_number: $number}
track:
  weather: $weather
  stations: [{name: Oxmead, from: -200 m, to: 50 m}]
  curves: [{from: 200 m, to: 800 m, radius: 1500 m, side: right}]
  signals: [{name: D8, at: $signal, aspect: proceed}]
  balises:
    - at: $signal - 8 m
      packets:
        - {packet: 12, V_MAIN: $speed, L_ENDSECTION: 4 km}
        - {packet: 21, gradients: [{D_GRADIENT: 0 m, G_A: 0 ‰}, {D_GRADIENT: 5 km, Q_GDIR: 0, G_A: 255}]}
        - {packet: 27, speeds: [{D_STATIC: 0 m, V_STATIC: $speed}, {D_STATIC: 5 km, V_STATIC: 127}]}
start: {speed: 0, authority: 3 km, line_speed: $speed}

lesson:
  format: 2
  briefing: |
    When the on-board finds a fault that affects safety, it applies the emergency brake and shows only the System
    Failure symbol.

    Brake too. At the stand, switch ETCS off and on once, which repeats its self-test. Do not isolate it. If the
    fault came back, your train could not go on.

    Today it passes the test. Report the failure all the same: Instruction 3 holds you while you enter the data
    again. This line has level 1. When you are ready, call for Instruction 7, and only then acknowledge Staff
    Responsible.

    Rules: Appendix A 6.2, 6.49, 6.52, B2.15.
  hints:
    - when: {window: driver_id, no_taken: 3}
      say: Click “Signaller”, and choose “On-board failed”. The key C would type into the driver ID.
    - {when: {mode: SB, no_taken: 3}, say: &report "Press “Signaller” (C), and choose “On-board failed”."}
    - {when: {window: level}, say: "Choose Level 1, and press the input field to accept it."}
  wrong_actions:
    - {when: {mode: SR, no_taken: 7}, say: Staff Responsible was acknowledged before Instruction 7}
    - {when: {level: [L0, LNTC, L2, L3]}, say: A level was selected that the line does not have}
  limits: {interventions: 1, acknowledgement: 20 s, time: 20 min}

steps:
  - say: Get under way.
    hint: Apply power (W).
    do: {follow_limits: $speed}
    expect: {speed: {min: 10 km/h}, own_power: yes}
    within: 5 min
  - say: Drive on at up to $speed.
    hint: Stay a little under the hook.
    expect: {moving: yes}
    from: $place
    within: 5 min
  - do: {fault: {onboard_failure: on}}
    expect: {mode: SF}
  - do: {fault: {onboard_failure: off}}
  - say: The on-board has failed. Put your brake on, and wait for the stand.
    hint: Apply the full brake (B), and leave it on.
    do: {lever: -1}
    expect: {moving: no, own_brake: yes}
    within: 5 min
  - say: Switch ETCS off, and on again.
    hint: Press Ctrl+Shift+P to switch it off, and again to switch it on.
    do: [{wait: 3 s}, {switch: {powered: off}}, {wait: 3 s}, {switch: {powered: on}}]
    expect: {mode: SB}
    within: 30 s
  - say: Report the failure, and take down Instruction 3.
    hint: *report
    do: {call_signaller: onboard_failure}
    expect: {taken: 3}
  - say: Enter your driver ID, the level and the train's data again.
    hint: In the Main window, press Train data.
    do: [{complete: windows}, {menu: main}, {press: train_data}, {complete: windows}]
    expect: {sheet_entered: yes}
  - say: Report that you are ready, and take down Instruction 7.
    hint: Press “Signaller” (C), and choose “Ready to start”.
    do: {call_signaller: ready}
    expect: {taken: 7, no_instruction: 3}
  - say: Select Start, and acknowledge Staff Responsible.
    hint: Press Main, and then Start. Keep the brake on until the mode changes.
    do: {menu: main, press: [start, acknowledge]}
    expect: {mode: SR}
  - say: Run on sight past signal D8, whose balises give you a new authority.
    hint: Apply power (W), and stay under 40 km/h.
    do: {follow_limits: $speed}
    expect: {mode: FS}
    within: 5 min
