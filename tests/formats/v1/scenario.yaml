format: 1
id: kept.1
title: Baustelle bei Köln
summary: A speed restriction comes by radio or by balise, and the train keeps to it.
clauses: [3.11.5]
combinations: {L1: [FS], L2: [FS, OS]}
variants:
  balise: {}
  radio: {unless: {level: L1}}
parameters:
  limit: {by_mode: {OS: 20 km/h, else: 60 km/h}}
  restriction: {packet: 65, NID_TSR: 1, D_TSR: to 0.3 km, L_TSR: 200 m, V_TSR: $limit}
train: {type: regional, length: 100 m, radio_sessions: 1}
rbcs:
  rbc1: {withhold: [shunting]}
track:
  gradients: {from: 2 km, per_mille: 5}
  balises:
    - {at: 250 m, NID_BG: 7, balises: 1, Q_LINK: 0, packets: [{packet: 76, Q_TEXT: 0}]}

start:
  speed: $limit
  national_values: {V_NVONSIGHT: 40 km/h}
  conditions: {position_known: yes, no_stored: Temporary speed restrictions}

steps:
  - {say: The train is never braked., never: {any_brake: yes}, until: end}
  - ref: 1
    when: {variant: radio}
    not_applicable: It comes by balise.
    instead:
      - {say: A balise group announces it., do: {balise: {packets: [$restriction]}}}
    say: The RBC announces $limit.
    hint: Look at the planning area.
    do: {send: {message: 24, packets: [$restriction]}}
    expect: {recorded: {jru: 9, message: 24, packets: 65}}
  - ref: 2
    say: A text comes at the next balise.
    expect: {text: Level crossing, balise: {NID_BG: 7}}
    at: 250 m
    tolerance: 15 m
    mark: warned
  - {ref: 3, call: look_inside, with: {speed: $limit}}

end: {mode: $mode, level: $level, stored: Temporary speed restrictions}

sequences:
  look_inside:
    parameters: {speed: required}
    steps:
      - {ref: +0, say: The limit holds., wait: warned + 60 m, always: {permitted_speed: $speed}, for: 1 s}
      - {ref: +1, say: The driver opens a window., do: {press: main}, expect: {window: main}, within: 1 s}
