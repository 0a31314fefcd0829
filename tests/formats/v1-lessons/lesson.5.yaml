format: 1
id: lesson.5
title: Shunting
summary: Ask the RBC for Shunting, move the train to a mark, and leave the mode again.
clauses: [4.4.8, 5.6.2]
combinations: {L2: [SB]}

line: ridge
train: regional

lesson:
  briefing: |
    Your train stands at Valley Junction in Stand By, connected to the RBC. It is to be moved up to a mark
    250 m ahead, at km 0.700, to free the platform.

    In level 2 the RBC must allow Shunting. The on-board then supervises only a ceiling of 30 km/h: there is
    no authority and no braking curve, so where you stop is up to you. The Lesson panel counts down the
    distance, as a shunter would.

    Stop within 30 m before the mark, and then leave Shunting.
  limits:
    stop: {at: 700 m, within: 30 m}

steps:
  - say: Select Shunting.
    hint: In the Main window, press “Shunting” and hold it for two seconds.
    do: {menu: main, press: shunting}
    expect: {mode: SH}
  - say: Move to the mark, and stop before it.
    hint: Stay under 30 km/h; from that speed you need about 60 m to stop.
    do: {stop: {at: 690 m, speed: 25 km/h}}
    expect: {moving: no}
    from: 620 m
    within: 5 min
  - say: Leave Shunting.
    hint: Draw up first if you are short. Then press Main, and hold “Exit Shunting” for two seconds.
    do: {menu: main, press: exit_shunting}
    expect: {mode: SB}
