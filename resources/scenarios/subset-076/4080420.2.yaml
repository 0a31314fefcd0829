format: 1
id: "4080420.2"
title: Linking by radio rejected while Train Data is unacknowledged
summary: >-
  Until the RBC has acknowledged the Train Data, what it sends may be meant for a different train. Linking
  that arrives in that gap is rejected, and the acknowledgement does not bring it back.
clauses: [3.6.2.2.2 c, 4.8.3.1.1, 4.8.4.2, 7.4.2.2, 8.7.9]
combinations: {L2: [FS, OS, SR, SB, LS], L3: [FS, OS, SR, SB, LS]}

rbcs:
  rbc1: {withhold: train_data}

start:
  conditions: {session: rbc1, train_data: yes, no_stored: Linking}

steps:
  - say: With the train at a stand, the driver validates the Train Data again.
    do: [{menu: main, press: train_data, enter: {}}, {enter: {confirm: "Yes"}}]
  - ref: 1
    call: message_out
    with:
      message: 129
      holding: {packets: [0 or 1, 11]}
      what: The on-board sends the Train Data with its position. The RBC holds its answer back.
  - ref: 3
    call: send_linking
    with: {by: radio, what: "The Train Data are still unacknowledged, so it is rejected."}
  - ref: 5
    say: Only now does the RBC acknowledge the Train Data.
    wait: 1 s
    do: {send: 8}
    expect: {received: {message: 8, rbc: rbc1}}
  - ref: 6
    say: The acknowledgement is recorded.
    expect: {recorded: {jru: 9, message: 8, rbc: rbc1}}
  - ref: 7
    when: {mode: [SB, SR]}
    not_applicable: The test case changes the mode only from SB and SR; $mode already checks linking.
    instead:
      - {say: The driver closes the Main window., do: {menu: none}}
    call: authority_without_linking
    with: {by: radio}
  - {ref: 8, call: pass_unlinked_place}
  - {ref: 9, call: no_trip_recorded}
  - call: reason_for_rejection
    with: {what: Linking, clause: "4.8.3.1.1 [3]", why: The Train Data were not yet acknowledged.}

end: {mode: {by_mode: {SB SR: FS, else: $mode}}, level: $level, no_stored: Linking}
