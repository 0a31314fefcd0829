format: 1
sequences:
  enter_radio_hole:
    summary: Steps 1 to 7 of the radio hole cases.
    parameters: {hole_start: required, hole_end: required}
    steps:
      - ref: 1
        call: symbol_shown
        with:
          symbol: TC12
          at: {max_safe_front: $hole_start}
          what: >-
            The radio hole symbol appears as soon as the front of the train may be in the hole. From here on
            the on-board does not count the time since the last message.
      - ref: 3
        say: Inside the hole the safe connection breaks.
        wait: $hole_start + 100 m
        do: {withhold: connection, disconnect: rbc1}
        expect: {disconnected: rbc1}
      - ref: 4
        call: symbol_removed
        with: {symbol: ST03, what: "The symbol for \"connection up\" goes out."}
      - say: The loss was announced, so the symbol for a lost connection does not take its place (3.5.7.5).
        never: {symbol: ST04}
        until: {estimated_front: $hole_end}
        alongside: yes
      - ref: 6
        say: The on-board does not call the RBC anywhere in the hole (3.5.4.4).
        never: {connect_request: any}
        until: {estimated_front: $hole_end - 1 m}
        alongside: yes
      - ref: 7
        say: T_NVCONTACT, 30 s, goes by since the last message, and the brake stays off.
        never: {any_brake: yes}
        for: 35 s
        alongside: yes
      - say: It stays off up to the end of the hole.
        never: {any_brake: yes}
        until: {estimated_front: $hole_end}
        alongside: yes

  brake_for_lost_contact:
    summary: The service brake of M_NVCONTACT, from its command (ref) to its release at standstill (ref + 8).
    parameters: {at: required, what: required}
    steps:
      - {ref: +0, say: $what, expect: {service_brake: yes}, at: $at}
      - ref: +1
        say: The brake command is recorded.
        expect: {recorded: {jru: 4, M_BRAKE_COMMAND_STATE: 1}}
      - ref: +2
        call: symbol_shown
        with: {symbol: ST01, what: The brake intervention symbol appears.}
      - say: A text tells the driver why (3.16.3.4.4).
        expect: {text: Communication error}
      - say: The driver takes the power off. The command stays.
        do: {lever: 0}
        always: {service_brake: yes}
        for: 3 s
      - ref: +4
        say: No message comes, and the brake alone brings the train to a stand.
        expect: {moving: no}
        within: 60 s
      - ref: +5
        say: At standstill the brake command ends by itself (3.16.3.4.5).
        expect: {service_brake: no}
        within: 1 s
      - ref: +6
        say: The release is recorded.
        expect: {recorded: {jru: 4, M_BRAKE_COMMAND_STATE: 0}}
      - ref: +7
        call: symbol_removed
        with: {symbol: ST01, what: The brake intervention symbol goes out.}
