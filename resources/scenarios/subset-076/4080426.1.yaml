format: 1
id: "4080426.1"
title: New M_NVDERUN forbids Driver ID entry while running
summary: >-
  By default the driver may change the Driver ID while the train runs. New National Values, from a balise
  group or from the RBC, forbid that, and the button is disabled until the train stands.
clauses: [3.18.4.1.2, 4.8.3.1.1, 4.8.4.2, 7.4.2.1.1]
combinations:
  L0: [SB, SH, NL, UN]
  LNTC: [SB, NL, SH, SN]
  L1: [SB, SH, FS, LS, SR, OS, NL]
  L2: [SB, SH, FS, LS, SR, OS, NL]
  L3: [SB, SH, FS, LS, SR, OS, NL]
variants:
  balise: {}
  radio: {unless: {mode: SH, level: [L0, LNTC, L1]}}

parameters:
  # The way by which the values come. Outside level 2 and 3 the RBC's wait for the border.
  way: {by_variant: {balise: balise, radio: {by_level: {L2 L3: radio, else: buffer}}}}
  with_rbc: {by_level: {L2 L3: yes, else: {by_variant: {radio: yes, balise: no}}}}
  radio: {by_with_rbc: {"yes": {session: rbc1, connection: rbc1}, "no": {}}}
  values: {M_NVDERUN: 0, <: {by_mode: {SB: {D_NVROLL: infinite}, else: {}}}}  # SB brakes after D_NVROLL
  border: 150 m
  not_by_radio:
    by_mode:
      SH:
        by_level:
          L2 L3: The test case takes the balise or the radio; the other variant takes the radio.
          else: In $level the radio needs an announced level 2, and SH rejects announcements (4.8.4.2 [7]).
      else: The test case takes the balise or the radio; the other variant takes the radio.

start:
  speed: 20 km/h
  session: $with_rbc
  steps:
    - when: {way: buffer}
      say: The RBC announces level 2 at $border.
      wait: 1 s
      do:
        send: {message: 24, packets: [{packet: 41, D_LEVELTR: to $border, M_LEVELTR: L2, L_ACKLEVELTR: 0 m}]}
  conditions: {national_values: {M_NVDERUN: 1}, <: $radio}

steps:
  - {ref: 1, say: The train is moving., expect: {moving: yes}}
  - ref: 2
    steps:
      - {call: change_driver_id, with: {to: "2468"}}
      - {call: driver_id_recorded, with: {id: "2468"}}
  - ref: 3
    when: {way: balise}
    not_applicable: The test case takes the balise or the radio; the other variant takes the balise.
    call: values_by_balise
    with: {balises: 2, values: $values, what: They forbid a change of Driver ID while running.}
  - ref: 5
    unless: {way: balise}
    not_applicable: $not_by_radio
    call: values_by_radio
    with: {values: $values, what: They forbid a change of Driver ID while running.}
  - when: {way: buffer}
    steps:
      - when: {mode: [UN, SN]}
        say: Without an authority the train would be tripped at the border.
        call: send_authority
      - say: In $level the RBC's values wait in the transition buffer. The Driver ID button stays enabled.
        always: {window: main, enabled: driver_id}
        until: {estimated_front: $border - 20 m}
      - {say: The driver closes the Main window., do: {menu: none}}
  - ref: 7
    when: {way: buffer}
    not_applicable: The test case changes the level only for values that come by radio in level 0, NTC or 1.
    steps:
      - say: At the border the symbol changes to level 2, and the values leave the buffer.
        expect: {symbol: LE04}
        at: {estimated_front: $border}
      - ref: 8
        say: A general message records the new level.
        expect: {recorded: {jru: 1, M_LEVEL: 3}}
  - when: {way: buffer, level: LNTC}
    unless: {mode: NL}
    say: The driver acknowledges that the national system is left.
    do: {press: acknowledge}
  - {ref: 9, say: The train is still moving., always: {moving: yes}, for: 1 s}
  - ref: 10
    say: In the Main window the Driver ID button is now disabled.
    do: {menu: main}
    always: {window: main, disabled: driver_id, moving: yes}
    for: 1 s
  - say: The ban holds only while the train runs. At a stand the button is back.
    do: {stop: now}
    expect: {window: main, enabled: driver_id}

end:
  mode: {by_way: {buffer: {by_mode: {UN SN: FS, else: $mode}}, else: $mode}}
  level: {by_way: {buffer: L2, else: $level}}
  stored: National Values
  national_values: {M_NVDERUN: 0}
  <: $radio
