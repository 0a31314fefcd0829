format: 1
id: start-to-stop
title: From start of mission to a stop at the end of authority
summary: >-
  A whole short journey. The driver opens the desk and enters the data, sets off in Staff Responsible, gets a
  movement authority, slows for a lower line speed and stops at the end of authority without an intervention.
clauses: [5.4.3.2, 3.8.1, 3.11.3, 3.13.9.4, 3.13.10.3, 3.13.10.4, 3.13.10.5, 4.6.3, 4.7.2]
combinations: {L1: [SB], L2: [SB]}

parameters:
  authority: {L_ENDSECTION: to 3900 m, D_DP: 150 m, V_RELEASEDP: 20 km/h}
  description:
    - packet: 21
      gradients: [{D_GRADIENT: 0 m, Q_GDIR: 1, G_A: 0}, {D_GRADIENT: to 4200 m, Q_GDIR: 0, G_A: 255}]
    - packet: 27
      speeds:
        - {D_STATIC: 0 m, V_STATIC: 100 km/h}
        - {D_STATIC: to 2400 m, V_STATIC: 60 km/h}
        - {D_STATIC: to 4200 m, V_STATIC: 127}

start: {desk: closed}
track:
  stations: [{name: Ashby, from: -220 m, to: 30 m}, {name: Brook End, from: 3640 m, to: 3895 m}]
  signals:
    - {name: A, at: 90 m, lights: {by_level: {L1: yes, else: no}}}
    - {name: B, at: 3900 m, aspect: stop, lights: {by_level: {L1: yes, else: no}}}
  speed_boards: [{at: 130 m, speed: 100 km/h}, {at: 2400 m, speed: 60 km/h}]
  curves:
    - {from: 500 m, to: 1300 m, radius: 1400 m, side: right}
    - {from: 2450 m, to: 3 km, radius: 500 m, side: left}
  crossings: [{name: Ford Lane, at: 1700 m}]
  buffer_stops: [4050 m]

steps:
  - say: The driver opens the desk. The display lights up in Stand By and asks for the Driver ID.
    do: {cab: A}
    expect: {symbol: MO13, window: driver_id, recorded: {jru: 38, M_CAB_A_STATUS: 1}}
  - say: The driver enters the ID and the level. In the Main window, Start is still disabled.
    do: {complete: windows}
    expect: {level: $level, window: main, disabled: start}
  - say: The driver enters and validates the Train Data, and gives the running number. Start is enabled.
    do: {press: train_data, complete: windows}
    expect: {enabled: start, recorded: {jru: 2, L_TRAIN: 200 m}}
  - say: The driver presses Start. The yellow symbol offers Staff Responsible.
    do: {press: start}
    expect: {symbol: MO10, recorded: {jru: 11, M_DRIVER_ACTION: select start}}
  - say: The driver acknowledges and sets off. There is no authority yet, so the dial has no gauge.
    do: {press: acknowledge, reach: 25 km/h}
    expect: {symbol: MO09, no_object: [gauge, planning]}
  - when: {level: L1}
    say: >-
      The balise group at the signal gives an authority. Full Supervision brings the gauge and the planning
      area.
    do:
      balise: {NID_BG: 10, at: 80 m, packets: [{packet: 12, V_MAIN: 160 km/h, <: $authority}, $description]}
    expect: {symbol: MO11, object: gauge, planned_speed: 60 km/h, planning_ends_at: 3900 m}
  - when: {level: L2}
    steps:
      - say: The train passes a balise group and tells the RBC where it is.
        do: {balise: {NID_BG: 10, at: 80 m}}
        expect: {sent: {message: 136, NID_LRBG: 1/10}}
      - say: The RBC sends an authority. Full Supervision brings the gauge and the planning area.
        wait: 0.5 s
        do: {send: {message: 3, packets: [{packet: 15, <: $authority}, $description]}}
        expect: {symbol: MO11, object: gauge, planned_speed: 60 km/h, planning_ends_at: 3900 m}
  - say: From here to the stop, the on-board never has to warn or brake.
    never: {any_brake: yes, warning_sound: yes}
    until: end
  - say: The driver speeds up. The grey gauge ends at the line speed of 100 km/h.
    do: {follow_limits: 100 km/h, place_balise: [{NID_BG: 11, at: 2300 m}, {NID_BG: 12, at: 3700 m}]}
    expect: {monitoring: CSM, permitted_speed: 100 km/h, speed: {min: 85 km/h}}
    until: 900 m
  - say: >-
      The 60 km/h section comes near, and the gauge turns yellow above 60. The bar counts down to where the
      permitted speed reaches 60, well before the section (3.13.10.4.7).
    expect: {monitoring: TSM, status: IndS, target_speed: 60 km/h, target_at: 2125 m, object: distance_bar}
    until: 2400 m
  - say: The driver has braked along the curve. The ceiling is now 60 km/h.
    wait: 2410 m
    expect: {permitted_speed: 60 km/h, speed: {max: 60 km/h}}
    within: 0.5 s
  - say: The end of authority becomes the target. The release speed of 20 km/h appears.
    expect: {monitoring: TSM, target_speed: 0 km/h, target_at: 3900 m, release_speed: 20 km/h}
    until: 3800 m
  - say: On the last metres only the release speed is supervised, and it is for the driver to stop in time.
    expect: {monitoring: RSM, recorded: {jru: 20, M_SDMTYPE: release speed}}
    until: 3900 m
  - say: The train stands just short of the end of authority, still in Full Supervision.
    expect: {moving: no, symbol: MO11, target_distance: {max: 40 m}}
    until: 3900 m

end: {mode: FS, level: $level, mission: yes, authority_ends_at: 3900 m}
