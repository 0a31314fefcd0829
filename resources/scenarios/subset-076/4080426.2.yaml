format: 1
id: "4080426.2"
title: New D_NVPOTRP applies to a movement under way in PT
summary: >-
  In Post Trip a train may set back by D_NVPOTRP, 200 m by default. While it does, the RBC lowers the value to
  120 m. The new distance holds at once, and still counts from where the movement began.
clauses: [3.18.2.2, 3.18.2.3, 3.18.2.4, 3.18.2.8.1, 3.18.2.11, 4.4.14.1.3, 4.8.3.1.1, 4.8.4.2, 7.4.2.1.1]
combinations: {L2: [PT], L3: [PT]}

start:
  conditions: {session: rbc1, connection: rbc1, national_values: {D_NVPOTRP: 200 m}}

steps:
  - ref: 1
    say: The RBC has recognised the exit from Trip. The driver sets the train back.
    do: {reach: -15 km/h}
    expect: {moving: yes}
  - ref: 2
    say: The mode symbol shows Post Trip.
    expect: {symbol: MO06}
  - {say: The train has gone back 50 m., wait: start - 50 m}
  - ref: 3
    call: values_by_radio
    with: {values: {D_NVPOTRP: 120 m}, what: They allow 120 m in Post Trip.}
  - ref: 5
    say: The service brake acts 120 m from where the train set off, and not 120 m from where the values came.
    expect: {service_brake: yes, emergency_brake: no}
    at: start - 120 m
  - ref: 6
    say: The cab shows the brake intervention symbol.
    expect: {symbol: ST01}
  - ref: 7
    say: The brake command is recorded.
    expect: {recorded: {jru: 4, M_BRAKE_COMMAND_STATE: 1}}
  - ref: 8
    say: The brake stops the train, though the driver does nothing.
    expect: {moving: no, service_brake: yes}
    within: 15 s

end:
  mode: PT
  level: $level
  session: rbc1
  connection: rbc1
  stored: National Values
  national_values: {D_NVPOTRP: 120 m}
