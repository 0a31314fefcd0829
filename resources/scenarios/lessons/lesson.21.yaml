format: 1
id: lesson.21
title: Slippery rail
summary: Tell the on-board and the signaller that the rail is slippery, and stop at the next platform.
clauses: [3.13.2.3.5, 3.18.4.6]
combinations: {L2: [FS]}

vary:
  speed: [50 km/h, 60 km/h, 70 km/h]
  marker: {from: 1400 m, to: 1800 m, step: 100 m}
  name: [L5, N27, R42]
  length: [200 m, 120 m, 160 m]
  number: {from: 2101, to: 2399, step: 2}
  weather: [day, dusk, {light: day, fog: 400 m}, {light: dusk, fog: 300 m}]

train: {type: regional, length: $length, running_number: $number}
track:
  weather: $weather
  stations:
    - {name: Oakwood, from: -200 m, to: 60 m}
    - {name: Beech Hollow, from: "${marker - 300 m}", to: $marker}
  markers: [{at: $marker, name: $name}]
  curves: [{from: 400 m, to: 900 m, radius: 1500 m, side: left}]
start:
  speed: 0
  line_speed: 100 km/h
  national_values:
    {Q_NVDRIVER_ADHES: 1, A_NVMAXREDADH1: 0.4 m/s², A_NVMAXREDADH2: 0.4 m/s², A_NVMAXREDADH3: 0.4 m/s²}
  steps:
    - {call: extend_authority, with: {end: $marker}}
    - do: {fault: {poor_adhesion: on}}

lesson:
  format: 2
  briefing: |
    Wet leaves lie on the line, and your wheels slid as you stopped at Oakwood. The brake now gives less
    than half of what it should. The on-board cannot know that.

    This network lets you select “Slippery rail”. The braking curves then begin earlier, and a symbol
    reminds you. As the signaller has not warned you, you must report it, so that other trains are warned.

    Then run to Beech Hollow. Brake early: more brake will not stop you any sooner.

    Rules: Appendix A 6.29.
  wrong_actions:
    - {when: {no_symbol: ST02, speed: {min: 20 km/h}}, say: The train ran without “Slippery rail” selected}
  limits:
    stop: {at: $marker, within: 80 m}
    time: 15 min

steps:
  - say: Select “Slippery rail”.
    hint: Press “Spec”, and then Adhesion. Choose “Slippery rail”, and press the input field to accept it.
    do: {menu: special, press: adhesion, enter: {adhesion: Slippery rail}}
    expect: {symbol: ST02}
  - say: Tell the signaller.
    hint: Press “Signaller” (C), and choose “Slippery rail”.
    do: {menu: none, call_signaller: slippery_rail}
    expect: {reported: slippery_rail}
  - say: Set off, and speed up to ${speed - 10 km/h}.
    hint: Close any window that is still open, and apply power (W). Run no faster than $speed.
    do: {follow_limits: $speed}
    expect: {speed: {min: "${speed - 10 km/h}"}}
    within: 5 min
  - say: Stop at Beech Hollow, within 80 m of marker $name.
    hint: >-
      Brake (S) as soon as the pointer turns yellow, and stay well under the hook. If you stop short, draw
      up.
    expect: {moving: no, own_brake: yes}
    from: ${marker - 80 m}
    within: 5 min
