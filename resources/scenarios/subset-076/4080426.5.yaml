format: 1
id: "4080426.5"
title: National Values rejected in level 1 PT
summary: >-
  In level 1 a train in Post Trip takes no National Values. It sets back over a balise that would allow it
  300 m, and is braked after the 120 m that it had stored before.
clauses:
  [3.14.1.7.4, 3.18.2.2, 3.18.2.3, 3.18.2.4, 3.18.2.8.1, 3.18.2.11, 4.4.14.1.3, 4.8.3.1.1, 4.8.4.2, 7.4.2.1.1]
combinations: {L1: [PT]}

start:
  national_values: {D_NVPOTRP: 120 m}
  steps:
    - say: The group that gave the old values is taken away, so that the train cannot read them again.
      do: {remove_balise: 1}

steps:
  - ref: 1
    say: The driver sets the train back. The stored values allow 120 m.
    do: {reach: -15 km/h}
    expect: {moving: yes}
  - ref: 2
    say: The mode symbol shows Post Trip.
    expect: {symbol: MO06}
  - {say: The train has gone back 50 m., wait: start - 50 m}
  - ref: 3
    call: values_by_balise
    with: {balises: 1, values: {D_NVPOTRP: 300 m}, what: "They would allow 300 m, but are rejected."}
  - ref: 5
    say: The train goes on backwards.
    always: {moving: yes, any_brake: no}
    until: start - 115 m
  - ref: 6
    say: The service brake acts 120 m from where the train set off. The old value still holds.
    expect: {service_brake: yes, emergency_brake: no}
    at: start - 120 m
  - ref: 7
    say: The cab shows the brake intervention symbol.
    expect: {symbol: ST01}
  - ref: 8
    say: The brake command is recorded.
    expect: {recorded: {jru: 4, M_BRAKE_COMMAND_STATE: 1}}
  - ref: 9
    say: The brake stops the train, though the driver does nothing.
    expect: {moving: no}
    within: 15 s
  - say: The standstill alone does not release the brake. Its symbol asks to be acknowledged (3.14.1.7.4).
    do: {speed: 0}
    wait: 0.5 s
    always: {service_brake: yes, acknowledgement: brake}
    for: 2 s
  - ref: 10
    say: The driver acknowledges, and the brake is released.
    do: {press: acknowledge}
    expect: {service_brake: no}
  - ref: 11
    say: The brake intervention symbol is gone.
    expect: {no_symbol: ST01}
  - ref: 12
    say: The release is recorded.
    expect: {recorded: {jru: 4, M_BRAKE_COMMAND_STATE: 0}}
  - call: reason_for_rejection
    with: {what: National Values, clause: "4.8.4.2 [1]", why: It is Post Trip in level 1.}

end: {mode: PT, level: L1, stored: National Values, national_values: {D_NVPOTRP: 120 m}}
