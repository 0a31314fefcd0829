# The ways from a cold train to each start condition. start_conditions.py chooses the parameters.
format: 1
sequences:
  start_up:
    summary: Start of mission, and the run over the first balise group.
    parameters: &route
      goal: required
      goal_level: required
      first_level: required
      first_mode: required
      known: required
      drives: required
      through_stand_by: required
      desk: required
      train_data: required
      session: required
      run_up: required
      run_up_speed: required
      rolling: required
      last_speed: required
      national_values: required
      authority: required
      line_speed: required
      packets: required
      reversing_speed: 50 km/h
      reversing_distance: 5 km
    steps:
      - when: [{desk: open}, {drives: yes}]
        say: The driver opens the desk and enters the Driver ID and the level.
        do: {cab: A, complete: windows}
      - when: {drives: yes}
        steps:
          - call: enter_train_data
          - say: The driver presses Start and acknowledges the mode.
            do: {press: [start, acknowledge]}
            expect: {mode: $first_mode}
      - when: {known: yes}
        steps:
          - say: The train runs over the first balise group.
            do:
              speed: 20 km/h
              place_balise: {NID_BG: 2, at: 0 m}
              balise: {NID_BG: 1, at: $run_up, packets: [$national_values]}
          - when: {goal: [FS, LS, OS, RV], first_level: [L2, L3]}
            say: The train reports the group.
            expect: {sent: {message: 136, NID_LRBG: 1/1}}
          - when: {goal: [FS, LS, OS, RV]}
            call: give_authority
            with:
              by: {by_first_level: {L1: balise, else: radio}}
              into: {by_goal: {RV: FS, else: $goal}}
              end: $authority
              line_speed: $line_speed
              delay: {by_first_level: {L1: 0 s, else: 0.3 s}}
              packets:
                - $packets
                - by_goal:
                    RV:
                      - {packet: 138, D_STARTREVERSE: 0 m, L_REVERSEAREA: 1 km}
                      - {packet: 139, D_REVERSE: $reversing_distance, V_REVERSE: $reversing_speed}
                    else:

  start_on:
    summary: The run over the balise group at 0 m, and on into the start mode.
    parameters: *route
    steps:
      - when: {known: yes}
        steps:
          - say: The train runs over the balise group at 0 m.
            do: {speed: $run_up_speed, wait: 0 m}
          - when: {first_level: [L2, L3]}
            say: The train reports the group.
            expect: {sent: {message: 136, NID_LRBG: 1/2}}
            within: 15 s
          - wait: 4 m
          - {when: {first_level: [L2, L3]}, wait: 0.3 s}
      - when: {goal: [TR, PT], through_stand_by: no}
        say: A balise group stops the train in Staff Responsible.
        do: {read_balise: {Q_LINK: 0, packets: [{packet: 137, Q_SRSTOP: 0}]}, speed: 0}
        expect: {mode: TR}
      - when: {goal: TR, goal_level: [L0, LNTC]}
        say: A balise group orders the level.
        do:
          read_balise:
            Q_LINK: 0
            packets:
              - packet: 41
                D_LEVELTR: now
                L_ACKLEVELTR: 0 m
                <: {by_goal_level: {L0: {M_LEVELTR: L0}, else: {M_LEVELTR: LNTC, NID_NTC: 1}}}
      - when: {known: yes, rolling: no}
        say: The train stops.
        do: {stop: now}
      - when: {through_stand_by: yes, drives: yes}
        steps:
          - say: The driver ends the mission by closing the desk.
            do: {cab: none}
            expect: {mode: SB}
          - when: {first_level: [L2, L3]}
            say: The RBC ends the session.
            expect: {disconnected: rbc1}
          - unless: [{goal: SL}, {desk: closed}]
            say: The driver opens the desk again.
            do: {cab: A, complete: windows}
      - when: {through_stand_by: yes, desk: open, train_data: yes, goal: [SB, NL, TR, PT]}
        call: enter_train_data
      - when: {goal: SL}
        say: Another engine takes over, and the desk is closed.
        do: [{cab: none}, {wait: 3 s}, {switch: {sleeping: on}}]
        expect: {mode: SL}
      - when: {goal: SL, first_level: [L2, L3]}
        say: The sleeping on-board calls the RBC.
        expect: {sent: 136}
        within: 15 s
      - when: {goal: NL}
        say: The driver selects Non-Leading.
        do: {switch: {non_leading: on}, press: non_leading}
        expect: {mode: NL}
      - when: {session: yes, first_level: [L0, LNTC, L1]}
        say: A balise group orders a session.
        do: {read_balise: {Q_LINK: 0, packets: [{packet: 42, Q_RBC: 1, NID_RBC: 1, Q_SLEEPSESSION: 1}]}}
        expect: {sent: 159}
        within: 15 s
      - when: {goal: [SH, PS]}
        steps:
          - when: {session: yes}
            do: {withhold: end_of_mission}
          - say: The driver selects Shunting.
            do: {menu: main, press: shunting}
            expect: {mode: SH}
      - when: {goal: PS}
        say: The driver selects Maintain Shunting and closes the desk.
        do: {switch: {passive_shunting: on}, menu: main, press: maintain_shunting, cab: none}
        expect: {mode: PS}
      - when: {goal: TR, through_stand_by: yes}
        unless: &stands {last_speed: [0 km/h, -0 km/h]}
        say: The train sets off.
        do: {reach: $last_speed}
      - when: {goal: [TR, PT], through_stand_by: yes}
        say: The RBC trips the train with an emergency stop.
        do: {menu: none, send: 16}
        expect: {mode: TR}
      - when: {goal: PT}
        call: leave_trip
        with: {rbc_answers: {by_first_level: {L1: no, else: yes}}}
      - when: {goal: PT, through_stand_by: yes}
        say: The RBC revokes the emergency stop.
        do: {send: 18}
      - when: {goal: RV}
        say: In the reversing area the driver selects the backward direction and acknowledges.
        do: {direction: backward, press: acknowledge}
        expect: {mode: RV}
      - {when: {goal: IS}, do: {switch: {isolated: on}}}
      - {when: {goal: NP}, do: {switch: {powered: off}}}
      - {when: {goal: SF}, do: {fault: {onboard_failure: on}}}
      - {when: {rolling: no}, wait: 0.5 s}
      - unless: [*stands, {goal: TR}]
        say: The train sets off.
        do: {reach: $last_speed}

  start_on_line:
    summary: The automatic driver takes the train along a line to the start conditions.
    parameters:
      {goal: required, goal_level: required, desk: required, at: required, drives: required, speed: required,
       stands: required, slowly_from: none, slowly: none, creeping_from: none, creeping: none}
    steps:
      - unless: {goal: SB, drives: no}
        say: The automatic driver starts the mission.
        do: {automatic_driver: answering, follow_limits: $speed}
      - unless: [{slowly: none}, {drives: no}]
        say: The train slows down, as it is to stand at the start.
        do:
          - {wait: {front: $slowly_from}, follow_limits: $slowly}
          - {wait: {front: $creeping_from}, follow_limits: $creeping}
      - {when: {drives: yes}, say: The train runs to the start., wait: {front: $at}}
      - unless: {goal: SB}
        steps:
          - {unless: {slowly: none}, do: {follow_limits: $speed}}
          - say: The train runs until the mode is reached.
            expect: {mode: $goal, level: $goal_level, acknowledgement: none}
            within: 30 min
          - do: {automatic_driver: driving, follow_limits: $speed}
          - {when: {stands: yes}, do: {stop: now}}
      - when: {goal: SB, drives: yes}
        say: The driver stops and closes the desk, and the on-board ends the mission.
        do: {stop: now, automatic_driver: "off", lever: -1, cab: none, wait: 10 s}
      - when: {goal: SB, desk: open}
        say: The driver opens the desk and enters the data.
        steps:
          - do: {cab: A, complete: windows}
          - call: enter_train_data
