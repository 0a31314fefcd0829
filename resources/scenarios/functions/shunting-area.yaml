format: 1
id: shunting-area
title: Shunting ordered by the trackside, in a limited area
summary: >-
  An authority leads into a yard, with a mode profile for Shunting and a list of the yard's balise groups. The
  driver acknowledges on the approach. A group that is not on the list trips the engine.
clauses: [4.4.8.1.1, 4.4.8.1.8, 4.6.3, 5.5.2.3, 5.7.1.5, 5.7.3.2, 5.7.3.4, 5.7.3.5]
combinations: {L1: [FS], L2: [FS]}

start: {speed: 40 km/h}
track:
  markers: [{at: 700 m, kind: location, name: Yard}, {at: 850 m, name: Yard limit}]
  obstacles: [{at: 950 m, length: 75 m}]

steps:
  - say: The yard begins at 700 m.
    call: send_authority
    with:
      by: {by_level: {L1: balise, L2: radio}}
      end: 1500 m
      packets:
        - {packet: 80, D_MAMODE: to 700 m, M_MAMODE: SH, V_MAMODE: 25 km/h, L_MAMODE: 0 m, L_ACKMAMODE: 300 m,
           Q_MAMODE: 0}
        - {packet: 49, groups: [{NID_BG: 11}, {NID_BG: 12}]}
  - say: Until the mode changes, the start of the yard is supervised as the end of authority.
    expect: {planning_ends_at: 700 m}
  - say: The train comes within 300 m of it, but is too fast for Shunting. Nothing is asked yet.
    never: {symbol: MO02}
    until: 440 m
  - say: The driver slows below 25 km/h, and the yellow Shunting symbol asks to be acknowledged.
    do: {speed: 20 km/h}
    expect: {symbol: [MO11, MO02], speed: {min: 23 km/h, max: 25 km/h}}
    within: 15 s
  - say: The driver acknowledges, and the mode is Shunting at once.
    do: {press: acknowledge}
    expect: {symbol: MO01, no_object: planning, recorded: {jru: 11, M_DRIVER_ACTION: ack shunting}}
  - when: {level: L2}
    say: This ends the mission. The train says so, and the RBC has the session ended.
    expect: {sent: [{message: 150, M_MODE: SH}, 156]}
  - say: A touch on the dial shows the limit of 25 km/h that came with the order.
    do: {press: toggle_limits}
    expect: {object: permitted_hook, permitted_speed: 25 km/h}
  - say: Groups 11 and 12 belong to the yard, and the engine passes them.
    do: {balise: [{NID_BG: 11, at: 720 m}, {NID_BG: 12, at: 780 m}]}
    always: {mode: SH, any_brake: no}
    for: 3 s
  - say: Group 13 does not, and trips the engine.
    do: {balise: {NID_BG: 13, at: 850 m}}
    expect:
      symbol: MO04
      text: SH stop order
      emergency_brake: yes
      recorded: {jru: 23, status: SH stop order}

end: {mode: TR, mission: no}
