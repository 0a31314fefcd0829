format: 1
id: lesson.18
title: Pantograph and main switch
summary: Coast through a section without wire, a neutral section and a change of the traction system.
clauses: [3.12.1.3, 5.18.2, 5.18.3, 5.18.10]
combinations: {L2: [FS]}

vary:
  speed: [70 km/h, 60 km/h, 80 km/h]
  wire: [600 m, 700 m]
  neutral: [1600 m, 1700 m]
  change: [2600 m, 2700 m]
  system: [AC15, AC25, DC3]
  length: [200 m, 120 m, 160 m]
  number: {from: 1801, to: 1999, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]
parameters:
  supply: {by_system: {AC15: AC 15 kV 16.7 Hz, AC25: AC 25 kV 50 Hz, DC3: DC 3 kV}}
  announced: {by_system: {AC15: TC28, AC25: TC26, DC3: TC30}}
  changed: {by_system: {AC15: TC27, AC25: TC25, DC3: TC29}}

train: {type: regional, length: $length, running_number: $number, automatic_track_conditions: no}
track:
  weather: $weather
  stations: [{name: Border Road, from: 150 m, to: 400 m}]
  curves:
    - {from: 1100 m, to: 1500 m, radius: 1800 m, side: left}
    - {from: 2100 m, to: 2500 m, radius: 1800 m, side: right}
start: {speed: "${speed - 20 km/h}", line_speed: 100 km/h}

lesson:
  format: 2
  briefing: |
    This train leaves its pantograph and main switch to you. Each order first comes down the planning area,
    and then appears under the dial. A yellow symbol asks you to act; a grey one says that you are in the
    section.

    Three sections lie ahead. Lower the pantograph for the first. Open the main switch for the second, a
    neutral section. In the third the supply changes to $supply: do both. The train then selects the new
    system by itself.

    Keep your speed up, as you have no power in them.

    Rules: Appendix A 6.20, 6.21, 6.22.
  hints:
    - when: {symbol: $announced, main_switch: closed}
      say: The supply changes. Open the main switch (M), and lower the pantograph (P).
    - when: {symbol: TC03, pantograph: up}
      say: Lower the pantograph now (P).
    - when: {symbol: TC07, main_switch: closed}
      say: Open the main switch now (M).
    - when: {symbol: TC05, pantograph: down}
      say: You may raise the pantograph now (P).
    - when: {symbol: TC05, main_switch: open}
      say: You may close the main switch now (M).
    - when: {symbol: TC09, main_switch: open}
      say: You may close the main switch now (M).
  wrong_actions:
    - when: {symbol: [TC01, $changed], main_switch: closed}
      say: The main switch was closed while the supply changed
  limits: {time: 15 min}

steps:
  - say: Speed up to $speed.
    hint: Apply power (W), and then coast (X).
    do: {follow_limits: "${speed + 5 km/h}"}
    expect: {speed: {min: $speed}}
    within: 5 min
    mark: told
  - do:
      conditions:
        - {kind: lower pantograph, from: told + $wire, to: "told + ${wire + 200 m}"}
        - {kind: neutral section, from: told + $neutral, to: "told + ${neutral + 150 m}"}
        - {kind: lower pantograph, from: told + $change, to: "told + ${change + 200 m}"}
      send:
        message: 24
        packets:
          - packet: 68
            conditions:
              - {D_TRACKCOND: to told + $wire, L_TRACKCOND: 200 m, M_TRACKCOND: 3}
              - {D_TRACKCOND: to told + $neutral, L_TRACKCOND: 150 m, M_TRACKCOND: 9}
              - {D_TRACKCOND: to told + $change, L_TRACKCOND: 200 m, M_TRACKCOND: 3}
          - {packet: 39, D_TRACTION: to told + $change, M_VOLTAGE: $supply, NID_CTRACTION: 1}
  - say: Lower the pantograph when the yellow symbol asks for it.
    hint: Coast (X), and watch the space under the dial. P works the pantograph.
    expect: {pantograph: down}
    from: told + ${wire - 400 m}
    within: 5 min
  - say: Raise it when the next yellow symbol allows it.
    hint: Coast, and keep the pantograph down until the symbol to raise it appears.
    expect: {pantograph: up}
    from: told + ${wire + 200 m}
    until: told + ${neutral + 150 m}
  - say: Open the main switch for the neutral section.
    hint: Keep to about $speed. When the yellow symbol appears, coast (X) and open the main switch (M).
    expect: {main_switch: open}
    from: told + ${neutral - 400 m}
    until: told + ${neutral + 150 m}
  - say: Close it after the section.
    hint: Coast, and keep the main switch open until the symbol for the end of the section appears.
    expect: {main_switch: closed}
    from: told + ${neutral + 150 m}
    until: told + ${change + 200 m}
  - say: For the change of supply, open the main switch and lower the pantograph.
    hint: >-
      Keep to about $speed. When the yellow symbols appear, open the main switch (M) and lower the
      pantograph (P).
    do: {wait: "told + ${change - 350 m}", main_switch: open}
    expect: {main_switch: open, pantograph: down}
    from: told + ${change - 400 m}
    until: told + ${change + 200 m}
  - say: Under the new supply, raise the pantograph and close the main switch.
    hint: Coast (X) until the symbol to raise the pantograph appears. Then press P, and after it M.
    do: {wait: "told + ${change + 300 m}", main_switch: closed}
    expect: {main_switch: closed, pantograph: up}
    from: told + ${change + 200 m}
    within: 5 min
