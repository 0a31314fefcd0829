format: 1
id: lesson.12
title: A first tour of the display
summary: Find your way about the display, set the train moving, and stop it again.
clauses: [3.13.10.3, 4.4.9, 4.7.2]
combinations: {L2: [FS]}

vary:
  limit: [80 km/h, 90 km/h, 100 km/h]
  rise: {from: 1500 m, to: 2500 m, step: 100 m}
  length: [200 m, 120 m, 160 m]
  number: {from: 1201, to: 1499, step: 2}
  weather: [day, dusk, night]

train: {type: regional, length: $length, running_number: $number}
start:
  line_speed: 140 km/h
  packets: [{packet: 65, NID_TSR: 1, D_TSR: 0 m, L_TSR: to $rise, V_TSR: $limit}]
  steps:  # far enough for "Entering FS" to have gone
    - do: {stop: {at: 230 m, speed: 50 km/h}, lever: -1, direction: neutral}
  conditions: {no_text: Entering FS}
track:
  weather: $weather
  stations: [{name: Elm Park, from: 0 m, to: 270 m}]
  curves: [{from: 450 m, to: 1 km, radius: 1000 m, side: right}]
  tunnels: [{name: Elm Hill Tunnel, from: 1100 m, to: 1400 m}]
  speed_boards: [{at: $rise, speed: 140 km/h}]

lesson:
  format: 2
  briefing: |
    This is the display of ETCS, the European Train Control System. The on-board computer knows how far you may
    go, which is your movement authority, and how fast. It brakes if you do not keep to that.

    On the left is the speed dial. The grey arc around it ends in a hook at the permitted speed, now $limit.
    On the right, the planning area shows the line ahead, with your train at the bottom. Texts appear under
    the dial.

    Take your time, and read the hint with each task. Rest the mouse on anything in the display to have it
    explained.

    Rules: Appendix A 5.1, 6.12.
  limits: {time: 15 min}

steps:
  - say: Open the data view.
    hint: Press “Data view” at the edge of the display. It shows what the on-board knows of your train.
    do: {wait: 2 s, menu: data_view}
    expect: {window: data_view}
  - say: Find the length of your train, and close the data view.
    hint: The same length is on the train's sheet on your desk. Close the window with the cross.
    do: {wait: 4 s, menu: none}
    expect: {window: none}
  - say: Look at the mode and the level, and choose Forward (F).
    hint: >-
      The symbol at the lower right of the dial is the mode: Full Supervision. The 2 at the left edge is the level:
      your authority comes by radio.
    do: {wait: 4 s, direction: forward}
  - say: Apply power, and set off.
    hint: Each press of W moves the lever a notch from Brake towards Power. Press it until the train moves.
    do: {follow_limits: 55 km/h}
    expect: {own_power: yes, speed: {min: 5 km/h}}
    within: 1 min
  - say: Speed up to 50 km/h.
    hint: The pointer and the number in it show your speed. The pointer stays grey while you are under the hook.
    expect: {speed: {min: 50 km/h}}
    within: 5 min
  - say: Take the power off (X), and coast for 300 m.
    hint: Watch the planning area move. The arrow marks where the permitted speed rises.
    do: {lever: 0}
    expect: {own_power: no, own_brake: no, moving: yes}
    from: here + 300 m
    within: 5 min
  - say: Brake to a stand.
    hint: Each press of S moves the lever a notch towards Brake, and B is the full brake. Leave it on at the stand.
    do: {lever: -0.6}
    expect: {own_brake: yes, moving: no}
    within: 5 min
