format: 1
id: override
title: Override of an end of authority
summary: >-
  A signal cannot be cleared, and the driver is told to pass it. Override suspends the trip for a short time
  and distance, at a low speed, and leaves the train in Staff Responsible.
clauses: [3.11.10, 5.8.2.1, 5.8.3.1, 5.8.3.6, 5.8.3.7, 5.8.4.1, A.3.2]
combinations: {L1: [FS], L2: [FS]}

start: {speed: 30 km/h, authority: 400 m}
track:
  signals: [{name: A, at: 400 m, aspect: stop, lights: {by_level: {L1: yes, else: no}}}]

steps:
  - say: The driver opens the Override window. While the train moves, its button is disabled.
    do: {menu: override}
    expect: {disabled: eoa}
  - say: The train stops before the end of authority at 400 m, and the button is enabled.
    do: {stop: {at: 320 m, speed: 25 km/h}}
    expect: {enabled: eoa}
  - say: The driver presses EOA. The mode is Staff Responsible, and the override symbol appears.
    do: {press: eoa}
    expect:
      symbol: [MO09, MO03]
      recorded: [{jru: 11, M_DRIVER_ACTION: select override}, {jru: 21, symbol: MO03}]
    mark: selected
  - when: {level: L2}
    say: The RBC learns of it only from the report of the new mode.
    expect: {sent: {message: 136, M_MODE: SR}}
  - say: The driver touches the dial to see the limit. During an override it is 30 km/h.
    do: {press: toggle_limits}
    expect: {object: permitted_hook, permitted_speed: 30 km/h}
  - say: The driver hesitates. After 60 s the override lapses, and the symbol goes.
    expect: {no_symbol: MO03}
    at: selected + 60 s
  - say: The driver selects it again and sets off.
    do: {menu: override, press: eoa, speed: 25 km/h}
    expect: {symbol: MO03}
  - say: The train passes the end of authority without a trip.
    never: {mode: TR, any_brake: yes}
    until: end
  - say: >-
      Once the former end is surely passed, the override ends. The limit is the 40 km/h of Staff Responsible.
    expect: {no_symbol: MO03, permitted_speed: 40 km/h}
    at: {min_safe_front: 400 m}
  - call: give_authority
    with: {by: {by_level: {L1: balise, L2: radio}}, delay: 5 s}

end: {mode: FS}
