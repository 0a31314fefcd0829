# Steps that many scenarios share. A file's own sequence of the same name takes the place of one of these.
format: 1
sequences:
  enter_train_data:
    summary: The driver enters and validates the Train Data, which the RBC, if there is one, acknowledges.
    steps:
      - say: The driver enters and validates the Train Data.
        do: {menu: main, press: train_data, complete: windows}

  send_authority:
    summary: An MA with gradient and speed profile, and for OS or LS a mode profile. Nothing is checked.
    parameters:
      by: radio                 # or balise (passed, with `group` for its other keys) or balise_here
      into: FS                  # or OS, LS
      end: 30 km                # a place
      line_speed: 160 km/h
      rbc: rbc1
      group: {}
      packets: []
      description:
        - packet: 21
          gradients:
            - {D_GRADIENT: 0 m, Q_GDIR: 1, G_A: 0}
            - {D_GRADIENT: to $end + 200 m, Q_GDIR: 0, G_A: 255}
        - packet: 27
          speeds:
            - {D_STATIC: 0 m, V_STATIC: $line_speed}
            - {D_STATIC: to $end + 200 m, V_STATIC: 127}
        - by_into:
            OS LS:
              {packet: 80, D_MAMODE: 0 m, M_MAMODE: $into, V_MAMODE: national value, L_MAMODE: to $end,
               L_ACKMAMODE: 0 m}
            else:
        - $packets
      level_1:
        <: $group
        packets: [{packet: 12, V_MAIN: $line_speed, L_ENDSECTION: to $end}, $description]
    steps:
      - when: {by: radio}
        say: The RBC sends a movement authority.
        do: {send: {message: 3, rbc: $rbc, packets: [{packet: 15, L_ENDSECTION: to $end}, $description]}}
      - when: {by: balise}
        say: A balise group gives a movement authority.
        do: {balise: $level_1}
      - when: {by: balise_here}
        say: A balise group gives a movement authority.
        do: {read_balise: $level_1}

  give_authority:
    summary: The same, and the train is in FS, OS or LS, with the driver's acknowledgement.
    parameters:
      {by: radio, into: FS, end: 30 km, line_speed: 160 km/h, rbc: rbc1, group: {}, packets: [], delay: 0 s}
    steps:
      - wait: $delay
      - call: send_authority
        with: {by: $by, into: $into, end: $end, line_speed: $line_speed, rbc: $rbc, group: $group, packets: $packets}
      - when: {into: [OS, LS]}
        say: The driver acknowledges the mode.
        do: {wait: 0.3 s, acknowledge: all}
      - say: The mode symbol shows that the authority is used.
        expect: {mode: $into, symbol: {by_into: {FS: MO11, OS: MO07, LS: MO21}}}

  leave_trip:
    summary: From Trip to Post Trip (5.11.2.2), in level 1, 2 or 3.
    parameters:
      rbc_answers: {by_level: {L2 L3: yes, else: no}}
    steps:
      - say: The emergency brake brings the train to a stand, and the Trip symbol asks to be acknowledged.
        do: {stop: now}
        expect: {symbol: MO05}
      - say: The driver acknowledges. The mode is Post Trip, and the brake is released.
        do: {press: acknowledge}
        expect: {mode: PT, symbol: MO06, emergency_brake: no}
      - when: {rbc_answers: yes}
        say: The train reports Post Trip, and the RBC recognises the exit from Trip.
        expect: {sent: {message: 136, M_MODE: PT}, received: 6}

  message_out:
    summary: The train sends a message (ref) and records it (ref + 1).
    parameters: {message: required, rbc: rbc1, what: required, holding: {}}
    steps:
      - ref: +0
        say: $what
        expect: {sent: {message: $message, rbc: $rbc, <: $holding}}
      - ref: +1
        say: The juridical recorder has message $message, with the identity of the RBC.
        expect: {recorded: {jru: 10, message: $message, rbc: $rbc, <: $holding}}

  message_in:
    summary: An RBC answers by itself (ref), and the train records the message (ref + 1).
    parameters: {message: required, rbc: rbc1, what: required, holding: {}}
    steps:
      - ref: +0
        say: $what
        expect: {received: {message: $message, rbc: $rbc, <: $holding}}
      - ref: +1
        say: The juridical recorder has message $message, with the identity of the RBC.
        expect: {recorded: {jru: 9, message: $message, rbc: $rbc, <: $holding}}

  open_session:
    summary: Messages 155, 32 and 159, each with its record (ref to ref + 5), once the connection is up.
    parameters: {rbc: rbc1}
    steps:
      - ref: +0
        call: message_out
        with: {message: 155, rbc: $rbc, what: The train asks for a session with message 155.}
      - ref: +2
        call: message_in
        with:
          {message: 32, rbc: $rbc, holding: {M_VERSION: 32}, what: The RBC answers with its system version.}
      - ref: +4
        call: message_out
        with: {message: 159, rbc: $rbc, what: The train can work with that version and says so in message 159.}

  end_session:
    summary: An RBC orders the session to end (3.5.5.2).
    parameters: {rbc: rbc1, NID_RBC: 1}
    steps:
      - say: The RBC orders the end of the session with packet 42, which is recorded.
        do:
          send: {message: 24, rbc: $rbc, packets: [{packet: 42, Q_RBC: 0, NID_RBC: $NID_RBC, Q_SLEEPSESSION: 1}]}
        expect: {recorded: {jru: 9, message: 24, rbc: $rbc, packets: 42}}
      - say: The train answers with message 156 and records it.
        expect: {sent: {message: 156, rbc: $rbc}, recorded: {jru: 10, message: 156, rbc: $rbc}}
      - say: The RBC acknowledges with message 39, which is recorded.
        expect: {received: {message: 39, rbc: $rbc}, recorded: {jru: 9, message: 39, rbc: $rbc}}
      - say: The train releases the safe connection.
        expect: {disconnect_request: $rbc}

  symbol_shown:
    summary: A symbol appears (ref) and its bit is recorded (ref + 1).
    parameters: {symbol: required, what: required, at: , within: }
    steps:
      - {ref: +0, say: $what, expect: {symbol: $symbol}, at: $at, within: $within}
      - ref: +1
        say: The juridical recorder notes that $symbol is shown.
        expect: {recorded: {jru: 21, symbol: $symbol}}

  symbol_removed:
    summary: A symbol goes (ref) and its bit is recorded (ref + 1).
    parameters: {symbol: required, what: required, at: , within: }
    steps:
      - {ref: +0, say: $what, expect: {no_symbol: $symbol}, at: $at, within: $within}
      - ref: +1
        say: The juridical recorder notes that $symbol is gone.
        expect: {recorded: {jru: 21, no_symbol: $symbol}}
