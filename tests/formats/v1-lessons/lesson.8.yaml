format: 1
id: lesson.8
title: Handover between RBCs
summary: Cross an RBC border at speed, with a speed restriction just before it.
clauses: [3.15.1, 5.15.2]
combinations: {L2: [FS]}

line: ridge
start: {at: 9.5 km, speed: 230 km/h}

lesson:
  briefing: |
    You are driving a high-speed train in level 2. At km 15 the area of the first RBC ends and that of the
    second begins. Before it, from km 12 to km 14, the line allows only 200 km/h.

    The on-board calls the second RBC ahead of the border, reports to both as it crosses, and hangs up on the
    first when the whole train is over. None of this needs you: the radio symbol stays, and the authority
    runs on. Do not slow down for the border, and do not touch the level or the RBC data.

    The “Radio messages” panel shows what goes on behind the display.
  wrong_actions:
    - {when: {speed: {max: 100 km/h}}, say: The train was slowed below 100 km/h without cause}

steps:
  - say: Brake to 200 km/h for the restriction at km 12.
    hint: The planning area shows the fall in speed. Begin when the pointer turns yellow.
    do: {automatic_driver: driving}
    expect: {mode: FS}
    from: 12 km
    within: 5 min
  - say: Cross the border at km 15 without slowing down.
    hint: Watch the radio symbol at the left edge. It stays as it is.
    expect: {mode: FS, symbol: ST03}
    from: 15 km
    within: 5 min
  - say: Run on until the first RBC has let the train go.
    hint: The first RBC ends its session once the rear of the train has crossed too.
    expect: {disconnect_request: rbc1}
    within: 5 min
