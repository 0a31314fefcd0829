# Steps that the cases of feature 4080426 share.
format: 1
sequences:
  values_by_radio:
    summary: The RBC sends National Values that apply at once (ref), and the train records them (ref + 1).
    parameters: {what: required, values: required}
    steps:
      - ref: +0
        say: The RBC sends National Values for this country, to apply at once. $what
        do: {send: {message: 24, packets: [{packet: 3, D_VALIDNV: now, NID_C: 1, <: $values}]}}
        expect: {received: {message: 24, rbc: rbc1, packets: 3, <: $values}}
      - ref: +1
        say: The juridical recorder has the whole message, whatever became of its content.
        expect: {recorded: {jru: 9, message: 24, rbc: rbc1, packets: 3, NID_C: 1, <: $values}}

  values_by_balise:
    summary: The same from a balise group just ahead. Its first balise has the packet.
    parameters: {what: required, values: required, balises: required, N_TOTAL: {by_balises: {1: 0, 2: 1}}}
    steps:
      - ref: +0
        say: A balise gives National Values for this country, to apply at once. $what
        do:
          balise:
            {NID_BG: 5, balises: $balises, packets: [{packet: 3, D_VALIDNV: now, NID_C: 1, <: $values}]}
        expect:
          balise: {NID_BG: 5, Q_UPDOWN: 1, Q_MEDIA: 0, N_PIG: 0, N_TOTAL: $N_TOTAL, packets: 3, <: $values}
      - ref: +1
        say: The juridical recorder has the whole telegram, whatever became of its content.
        expect: {recorded: {jru: 6, NID_C: 1, NID_BG: 5, packets: 3, <: $values}}
        since: start

  change_driver_id:
    summary: The driver of a moving train enters another Driver ID.
    parameters: {to: required}
    steps:
      - say: In the Main window the driver selects Driver ID and enters $to, with the train running.
        do: {menu: main, press: driver_id, enter: {driver_id: $to}}
        expect: {window: main, moving: yes}

  driver_id_recorded:
    summary: A new Driver ID causes no record of its own (Subset-027 4.3.1.1).
    parameters: {id: required}
    steps:
      - say: The next general message, of which there is one every 5 s, has the new Driver ID.
        expect: {recorded: {jru: 1, DRIVER_ID: $id}}
        within: 5.5 s

  reach_mode_with_limit:
    summary: The usual way from the start mode into one whose speed limit is a National Value.
    parameters: {goal: required}
    steps:
      - when: {mode: FS}
        say: A new authority has an on-sight area that begins under the train (4.6.3 [40]).
        call: give_authority
        with: {by: {by_level: {L1: balise, else: radio}}, into: OS}
      - when: {mode: [SB, SL, NL, PS, RV, SN]}
        say: $mode has no national speed limit, so the train stops to change mode. The values stay (4.10).
        do: {stop: now}
      - when: {mode: PS}
        say: The driver opens the desk, which leads back to Shunting.
        do: {cab: A}
        expect: {mode: SH}
      - when: {mode: [SL, NL, RV]}
        steps:
          - say:
              by_mode: {SL: The sleeping input ends., NL: The non-leading input ends., RV: The desk is closed.}
            do: {by_mode: {SL: {switch: {sleeping: off}}, NL: {switch: {non_leading: off}}, RV: {cab: none}}}
            expect: {mode: SB}
          - when: {level: [L2, L3]}
            say: The RBC ends the session.
            expect: {disconnected: rbc1}
          - say: The driver begins a new start of mission.
            do: {cab: A, complete: windows}
          - {unless: {goal: SH}, call: enter_train_data}
      - {when: {mode: TR}, call: leave_trip}
      - when: {mode: [SB, SL, NL, RV, TR, PT], goal: [SR, UN]}
        say: The driver presses Start and acknowledges $goal.
        do: {menu: main, press: [start, acknowledge]}
        expect: {mode: $goal}
      - when: {mode: [SB, SL, NL, SN], goal: SH}
        say: The national system has speed limits of its own, so the driver selects Shunting.
        do: {menu: main, press: shunting}
        expect: {mode: SH}

  exceed_national_limit:
    summary: Ceiling supervision (3.13.10.3) of a limit of 20 km/h, which is below every default value.
    parameters: {in_mode: required}
    steps:
      - when: {in_mode: [OS, SR, SH]}
        say: The driver touches the speed dial to see the limit. The hook stands at the new 20 km/h.
        do: {menu: none, press: toggle_limits}
        expect: {mode: $in_mode, object: permitted_hook, permitted_speed: 20 km/h}
      - say: Just under 20 km/h nothing happens.
        do: {reach: 18 km/h}
        always: {mode: $in_mode, status: NoS, any_brake: no}
        for: 2 s
      - say: The driver speeds up. Above 20 km/h the on-board finds overspeed, and records that.
        do: {speed: 35 km/h}
        expect: {status: OvS, speed: {min: 20 km/h, max: 21 km/h}, recorded: {jru: 20, M_SDMSUPSTAT: 2}}
      - say: At 4 km/h above the limit the warning sounds.
        expect: {status: WaS, warning_sound: yes, speed: {min: 24 km/h, max: 25 km/h}}
      - say: At 5.5 km/h above it the service brake acts. Look at the brake symbol.
        expect:
          status: IntS
          service_brake: yes
          symbol: ST01
          speed: {min: 25.5 km/h, max: 26.5 km/h}
          recorded: {jru: 4, M_BRAKE_COMMAND_STATE: 1}
