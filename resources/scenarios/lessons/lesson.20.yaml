format: 1
id: lesson.20
title: Tandem working
summary: Help a train from its second engine in Non-Leading, and leave the mode at a stand.
clauses: [4.4.15, 4.6.3]
combinations: {L2: [SB]}

vary:
  speed: [40 km/h, 50 km/h, 60 km/h]
  summit: {from: 900 m, to: 1300 m, step: 100 m}
  length: [200 m, 120 m, 260 m]
  number: {from: 2001, to: 2199, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]

train: {type: regional, length: $length, running_number: $number}
track:
  weather: $weather
  stations:
    - {name: Bank Foot, from: -200 m, to: 60 m}
    - {name: Summit, from: "${summit - 250 m}", to: "${summit + 50 m}"}
  curves: [{from: 200 m, to: 600 m, radius: 1200 m, side: right}]
  gradients: [{from: 150 m, per_mille: 15}, {from: "${summit - 300 m}", per_mille: 0}]
start:
  steps: [{do: {switch: {non_leading: on}, menu: none}}]

lesson:
  format: 2
  briefing: |
    You man the second engine of a train that climbs to Summit. The leading engine has the authority. Yours
    must be in Non-Leading, where the on-board supervises no speed and no end of authority. The train
    already gives the signal that permits this mode.

    In service you tell the leading driver when the mode shows, and again when it has ended. Here that
    driver and engine are not simulated: the tasks give the orders, and your lever moves the whole train.

    At Summit the signal is taken away, and the mode ends. Have your brake on by then.

    Rules: Appendix A 6.32.
  hints:
    - when: {window: driver_id}
      say: >-
        Stand By asks for a driver ID. If your run is over, keep the brake on and click “Desk A”. The key D would
        type into the driver ID.
  wrong_actions:
    - when: {speed: {min: "${speed + 20 km/h}"}}
      say: The train ran far faster than the leading driver had asked
  limits:
    stop: {at: "${summit + 50 m}", within: 300 m}
    time: 15 min

steps:
  - say: Select Non-Leading.
    hint: Keep the brake on. Press Main, and hold “Non-Leading” for 2 s.
    do: {menu: main, press: non_leading}
    expect: {mode: NL}
  - say: The leading driver asks for power. Speed up to $speed.
    hint: Apply power (W). The dial shows no limit, so coast (X) once you are there.
    do: {reach: "${speed + 2 km/h}"}
    expect: {mode: NL, speed: {min: $speed}}
    within: 5 min
  - say: Stop at the platform of Summit, and leave the brake on.
    hint: Hold about $speed up the bank. Brake (S) as you reach the platform.
    do: {stop: {at: $summit, speed: $speed}, lever: -1}
    expect: {moving: no, own_brake: yes}
    from: ${summit - 250 m}
    until: ${summit + 50 m}
  - do: {switch: {non_leading: off}}
    expect: {mode: SB}
  - say: Non-Leading has ended. Close the desk.
    hint: >-
      The mode is Stand By, which you would now confirm to the leading driver. Keep the brake on, and press
      D.
    do: {wait: 3 s, cab: none}
    expect: {lit: no, own_brake: yes}
