# For each rule a lesson that does not name it. `by_driver` has a good driver and one who breaks only that rule.
# `said` is a part of what the mistake is told with.
stop_marker:
  said: You passed M2
  combinations: {L1: [SR]}
  track: {markers: [{at: 60 m, name: M1}, {at: 300 m, name: M2}]}
  steps:
    - do: {call_signaller: end_of_authority, menu: override, press: eoa}
    - do: {stop: {at: {by_driver: {good: 290 m, bad: 320 m}}, speed: 25 km/h}}
end_of_authority:
  said: You passed the end of your authority
  combinations: {L1: [FS]}
  start: {speed: 20 km/h}
  limits: {interventions: 1}
  steps:
    - do:
        read_balise:
          packets: [{packet: 12, V_MAIN: 100 km/h, L_ENDSECTION: to 200 m, D_DP: 300 m, V_RELEASEDP: 30 km/h}]
    - do: {by_driver: {good: {stop: {at: 190 m, speed: 20 km/h}}, bad: {wait: 200 m, stop: now}}}
speed_board:
  said: where a board allowed 30 km/h
  combinations: {L1: [FS]}
  start: {speed: 40 km/h}
  track: {speed_boards: [{at: 200 m, speed: 30 km/h}]}
  steps: [{do: {speed: {by_driver: {good: 30 km/h, bad: 40 km/h}}, wait: 250 m}}]
running_number:
  said: You entered 5012, and your train is 5021
  combinations: {L1: [SB]}
  train: {running_number: 5021}
  steps:
    - do: {press: train_running_number, enter: {train_running_number: 9}}
    - do: {press: train_running_number, enter: {train_running_number: {by_driver: {good: 5021, bad: 5012}}}}
    - do: {press: start}
shunting_refused:
  said: Shunting was refused
  combinations: {L2: [SB]}
  rbcs: {rbc1: {withhold: shunting}}
  steps:
    - {do: {press: shunting}, expect: {text: SH request failed}, within: 2 min}
    - {when: {driver: good}, do: {call_signaller: shunting_refused}}
train_data:
  said: "Length: you validated 20 m, and the sheet says 200 m. Brake percentage: you validated 250 %"
  combinations: {L1: [SB]}
  steps:
    - do: {press: train_data, enter: {by_driver: {good: {}, bad: {length: 20, brake_percentage: 250}}}}
    - do: {complete: windows}
staff_responsible:
  said: without an authority
  combinations: {L2: [SB]}
  steps:
    - {do: {press: start}, expect: {symbol: MO10}}
    - {when: {driver: good}, do: {wait: 30 s, call_signaller: ready}}
    - {do: {press: acknowledge}, expect: {mode: SR}}
track_ahead_free:
  said: the track was not free
  combinations: {L2: [OS]}
  track: {markers: [{at: 300 m, name: M1}], obstacles: [{at: 200 m}]}
  steps:
    - {do: {send: {message: 34, Q_DIR: 1, D_TAFDISPLAY: 0 m, L_TAFDISPLAY: 300 m}}, expect: {object: track_ahead_free}}
    - {when: {driver: good}, do: {clear_track: all}}
    - do: {press: track_ahead_free}
pantograph:
  said: The pantograph was raised
  <<: &by_hand
    combinations: {L1: [FS]}
    train: {automatic_track_conditions: no}
    start: {speed: 60 km/h, steps: [{do: {lever: 0}}]}  # or the automatic driver would work the equipment
  track: {conditions: [{kind: lower pantograph, from: 200 m, to: 300 m}]}
  steps: [{when: {driver: good}, do: {pantograph: down}}, {wait: 320 m}]
main_switch:
  said: The main switch was closed
  <<: *by_hand
  track: {conditions: [{kind: neutral section, from: 200 m, to: 300 m}]}
  steps: [{when: {driver: good}, do: {main_switch: open}}, {wait: 320 m}]
air_intake:
  said: The air intakes were open
  <<: *by_hand
  track: {conditions: [{kind: air tightness, from: 200 m, to: 300 m}]}
  steps: [{when: {driver: good}, do: {air_intake: closed}}, {wait: 320 m}]
horn:
  said: the horn at km 0.200
  <<: *by_hand
  track: {conditions: [{kind: sound horn, from: 200 m, to: 250 m}]}
  steps: [{when: {driver: good}, do: [{horn: on}, {wait: 0.2 s}, {horn: off}]}, {wait: 320 m}]
non_stopping:
  said: You stopped in a non-stopping area
  combinations: {L1: [FS]}
  start: {speed: 40 km/h}
  track: {conditions: [{kind: non stopping area, from: 150 m, to: 200 m}]}
  steps: [{do: {stop: {at: {by_driver: {good: 420 m, bad: 380 m}}, speed: 40 km/h}}}]
slippery_rail:
  said: The rail is slippery
  combinations: {L1: [FS]}
  start: {national_values: {Q_NVDRIVER_ADHES: 1}}
  steps:
    - {do: {menu: special, press: adhesion, enter: {adhesion: Slippery rail}}, expect: {symbol: ST02}}
    - {when: {driver: good}, do: {call_signaller: slippery_rail}}
stand:
  said: Instruction 3 held you
  combinations: {L2: [FS]}
  steps:
    - do: {dictate: 3, answer_signaller: properly}
    - {when: {driver: good}, do: {dictate: 4, answer_signaller: properly}}
    - do: {reach: 20 km/h}
safe_area:
  said: not wholly in its safe area
  combinations: {L1: [FS]}
  start: {speed: 40 km/h}
  track:
    tunnels: [{from: 60 m, to: 900 m}]
    conditions: [{kind: tunnel stopping area, from: 200 m, to: 500 m}]
  steps: [{do: {stop: {at: {by_driver: {good: 450 m, bad: 350 m}}, speed: 40 km/h}, wait: 32 s}}]
reversing:
  said: have reversed
  combinations: {L2: [RV]}
  steps:
    - do: {call_signaller: reversing, reach: -15 km/h, stop: now}
    - {when: {driver: good}, do: {call_signaller: reversing}}
    - {do: {cab: none}, expect: {mode: SB}}
runaway:
  said: without securing the train
  combinations: {L1: [FS]}
  limits: {interventions: 1}
  steps:
    - {do: {gradients: {from: -1 km, per_mille: 25}, lever: 0}, expect: {acknowledgement: brake}, within: 1 min}
    - {when: {driver: good}, do: {lever: -1}}
    - do: {press: acknowledge}
route_unsuitable:
  said: The route is unsuitable
  combinations: {L2: [FS]}
  steps:
    - do: {send: {message: 24, packets: [{packet: 70, D_SUITABILITY: 3 km, Q_SUITABILITY: 0, M_LINEGAUGE: [GC]}]}}
    - {when: {driver: good}, do: {call_signaller: route_unsuitable}}
    - wait: 1 s
override:
  said: without Instruction 1 or 7
  combinations: {L1: [FS]}
  start: {authority: 100 m}
  steps:
    - {when: {driver: good}, do: {call_signaller: end_of_authority}}
    - {do: {menu: override, press: eoa}, expect: {mode: SR}}
unexpected_start:
  said: I am offered Shunting
  combinations: {L2: [SB]}
  rbcs: {rbc1: {withhold: ma_request}}
  steps:
    - do: {press: start, wait: 1 s}
    - call: send_authority
      with:
        end: 1 km
        packets: [{packet: 80, D_MAMODE: 0 m, M_MAMODE: SH, V_MAMODE: national value, L_MAMODE: 0 m, L_ACKMAMODE: 0 m}]
    - {when: {driver: good}, do: {call_signaller: shunting_offered}}
    - {do: {press: acknowledge}, expect: {mode: SH}}
after_trip:
  said: without Instruction 2
  combinations: {L2: [PT]}
  steps:
    - {when: {driver: good}, do: {call_signaller: tripped}}
    - {do: {menu: main, press: start}, expect: {symbol: MO10}}
    - do: {press: acknowledge, reach: 10 km/h}
trackside_malfunction:
  said: I have a trackside malfunction
  combinations: {L1: [FS]}
  start: {speed: 140 km/h}
  steps:
    - {do: {read_balise: {packets: [{packet: 254}]}}, expect: {text: Trackside malfunction}}
    - {when: {driver: good}, do: {call_signaller: trackside_malfunction}}
    - wait: 2500 m
    - do: {call_signaller: ready}
crossing:
  said: without Instruction 8
  combinations: {L1: [FS]}
  track: {crossings: [{at: 100 m, state: open}]}
  steps:
    - {when: {driver: good}, do: {call_signaller: crossing_not_protected}}
    - do: {follow_limits: 20 km/h, horn: on, wait: 130 m}
balise_error:
  said: I have a balise read error
  combinations: {L2: [FS]}
  start: {speed: 20 km/h}
  limits: {interventions: 1}
  steps:
    - {do: {balise: {Q_LINK: 0, corrupted: [1]}, lever: -1}, expect: {text: Balise read error, moving: no}, within: 1 min}
    - {call: give_authority, with: {delay: 1 s}}
    - {when: {driver: good}, do: {call_signaller: balise_error}}
    - do: {reach: 30 km/h}
level_transition:
  said: The level did not change at km 0.100
  combinations: {L1: [FS]}
  start: {speed: 120 km/h}
  track: {level_boards: [{at: 100 m, level: L2}]}
  steps: [{wait: 200 m}, {when: {driver: good}, do: {call_signaller: level_transition_failed}}, {wait: 1200 m}]
communication_error:
  said: I have a communication error
  combinations: {L2: [FS]}
  start: {speed: 40 km/h, national_values: {T_NVCONTACT: 10 s, M_NVCONTACT: 1}}
  limits: {interventions: 1}
  steps:
    - {do: {fault: {silent_rbc: on}}, expect: {text: Communication error}, within: 1 min}
    - {do: {lever: -1}, expect: {moving: no}, within: 1 min}
    - do: {fault: {silent_rbc: off}}
    - {call: give_authority, with: {delay: 1 s}}
    - {when: {driver: good}, do: {call_signaller: communication_error}}
    - do: {reach: 30 km/h}
radio_failure:
  said: I get no radio connection
  combinations: {L2: [FS]}
  steps:
    - {do: {fault: {radio_lost: on}}, expect: {symbol: ST04}, within: 2 min}
    - {when: {driver: good}, do: {call_signaller: radio_failure}}
onboard_failure:
  said: My on-board has failed
  combinations: {L1: [FS]}
  limits: {interventions: 1}
  steps:
    - {do: {fault: {onboard_failure: on}}, expect: {mode: SF}}
    - {when: {driver: good}, do: {call_signaller: onboard_failure}}
on_sight:
  said: and could see 40 m
  combinations: {L1: [OS]}
  track: {weather: {fog: 40 m}}
  steps: [{do: {reach: {by_driver: {good: 20 km/h, bad: 29 km/h}}}}]
collision:
  said: The train hit the wagons at 20 km/h
  combinations: {L1: [OS]}
  start: {speed: 20 km/h}
  track: {obstacles: [{at: 100 m}]}
  steps: [{do: {stop: {at: {by_driver: {good: 90 m, bad: 200 m}}, speed: 20 km/h}}}]
own_brake:
  said: you did not brake
  combinations: {L2: [FS]}
  start: {speed: 40 km/h}
  limits: {interventions: 1}
  steps:
    - {do: {send: 16, lever: {by_driver: {good: -1, bad: 0}}}, expect: {symbol: MO05}, within: 1 min}
call_answered:
  said: You ran on while the signaller
  combinations: {L1: [FS]}
  start: {speed: 140 km/h}
  steps:
    - do: {dictate: {instruction: 6, from: 5 km, to: 6 km}}
    - do: {by_driver: {good: {stop: now, answer_signaller: properly}, bad: {wait: 2200 m}}}
instructed_speed:
  said: where Instruction 5 allowed 30 km/h
  combinations: {L1: [FS]}
  steps:
    - do: {dictate: {instruction: 5, speed: 30 km/h, from: 100 m, to: 200 m}, answer_signaller: properly}
    # The bad driver speeds up while the rear is still in the stretch.
    - do: [{speed: 30 km/h}, {wait: {by_driver: {good: 410 m, bad: 210 m}}}, {reach: 50 km/h}]
instruction_checked:
  said: "It said “Train: 4714”"
  combinations: {L1: [FS]}
  steps:
    - do: {signaller: {slip: train}, dictate: {instruction: 3, identifier: 77}}
    - when: {driver: bad}
      do: {answer_signaller: ready, read_back: {instruction: 3, train: 4714, identifier: 77}}
    - {do: {answer_signaller: properly}, expect: {instruction: 3}}
written_at_a_stand:
  said: down at 40 km/h
  combinations: {L1: [FS]}
  start: {speed: 40 km/h}
  steps:
    - do: {dictate: {instruction: 6, from: 5 km, to: 6 km, identifier: 77}, answer_signaller: ready}
    - {when: {driver: good}, do: {stop: now, wait: 1 s}}
    - do: {read_back: {instruction: 6, train: 4711, from: 5 km, to: 6 km, identifier: 77}}
overspeed:
  said: above the permitted speed of 40 km/h
  combinations: {L1: [SR]}
  steps: [{do: {speed: {by_driver: {good: 39 km/h, bad: 44 km/h}}, wait: 30 s}}]
intervention:
  said: "1, and the limit is 0"
  combinations: {L1: [SB]}
  steps: [{do: {by_driver: {good: {wait: 1 s}, bad: {speed: 3 km/h, wait: 6 s}}}}]
acknowledgement:
  said: The mode or level is to be acknowledged
  combinations: {L1: [SB]}
  track: {signals: [{name: A, at: 200 m}]}
  steps: [{do: [{press: start}, {wait: {by_driver: {good: 9 s, bad: 12 s}}}, {press: acknowledge}]}]
stop:
  said: beyond the mark
  combinations: {L1: [FS]}
  start: {speed: 30 km/h}
  limits: {stop: {at: 150 m, within: 20 m}}
  steps: [{do: {stop: {at: {by_driver: {good: 140 m, bad: 160 m}}, speed: 30 km/h}}}]
wrong_action:
  said: Shunting was selected without cause
  combinations: {L1: [SB]}
  steps: [{when: {driver: bad}, do: {action: '{"type": "press", "button": "shunting"}'}}, {wait: 1 s}]
