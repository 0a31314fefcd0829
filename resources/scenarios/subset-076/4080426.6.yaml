format: 1
id: "4080426.6"
title: National Values by radio rejected outside level 2/3
summary: >-
  An RBC sends values that would forbid a change of Driver ID while running. The train is not in level 2 or 3
  and none is announced, so it keeps its old values and the driver can still make the change.
clauses: [3.18.4.1.2, 4.8.3.1.1, 4.8.4.2, 7.4.2.1.1]
combinations: {L0: [SB, SH, NL, UN], LNTC: [SN], L1: [SB, SH, FS, LS, SR, OS, NL]}

parameters:
  values: {M_NVDERUN: 0, <: {by_mode: {SB: {D_NVROLL: infinite}, else: {}}}}  # SB brakes after D_NVROLL

start:
  speed: 20 km/h
  session: yes
  national_values: {M_NVDERUN: 1}
  conditions: {session: rbc1, connection: rbc1, no_stored: Level transition}

steps:
  - {ref: 1, say: The train is moving., expect: {moving: yes}}
  - ref: 2
    say: In the Main window the Driver ID button is enabled, though the train runs.
    do: {menu: main}
    expect: {window: main, enabled: driver_id, moving: yes}
  - ref: 3
    call: values_by_radio
    with: {values: $values, what: "They would forbid a change of Driver ID while running, but are rejected."}
  - ref: 5
    say: The train is still moving, and the button stays enabled.
    always: {moving: yes, enabled: driver_id}
    for: 2 s
  - {ref: 6, call: change_driver_id, with: {to: "2468"}}
  - {ref: 7, call: driver_id_recorded, with: {id: "2468"}}
  - call: reason_for_rejection
    with: {what: National Values, clause: 4.8.3.1.1, why: It is the level.}

end:
  mode: $mode
  level: $level
  session: rbc1
  connection: rbc1
  stored: National Values
  national_values: {M_NVDERUN: 1}
