format: 1
id: "4080426.3"
title: National Values by radio accepted
summary: >-
  In level 2 and 3 a train takes National Values from its RBC in every mode. Here they lower one mode's speed
  limit to 20 km/h. The train goes into that mode, if it is not there yet, and is braked when it runs faster.
clauses: [3.13.10.3, 4.8.3.1.1, 4.8.4.2, 4.10, 7.4.2.1.1, 8.7.9]
combinations:
  L2: [FS, LS, OS, SR, SH, PS, SL, SB, TR, PT, NL, RV]
  L3: [FS, LS, OS, SR, SH, PS, SL, SB, TR, PT, NL, RV]

parameters:
  checked_in: {by_mode: {FS OS: OS, LS: LS, SH PS: SH, else: SR}}
  values:
    by_checked_in:
      OS: {V_NVONSIGHT: 20 km/h}
      LS: {V_NVLIMSUPERV: 20 km/h}
      SH: {V_NVSHUNT: 20 km/h}
      SR: {V_NVSTFF: 20 km/h}

start:
  session: yes
  conditions: {session: rbc1, connection: rbc1, position_known: yes, no_stored: National Values}

steps:
  - ref: 1
    call: values_by_radio
    with: {values: $values, what: They lower the limit of $checked_in to 20 km/h.}
  - ref: 3
    steps:
      - {call: reach_mode_with_limit, with: {goal: $checked_in}}
      - {call: exceed_national_limit, with: {in_mode: $checked_in}}

end:
  mode: $checked_in
  level: $level
  session: rbc1
  connection: rbc1
  position_known: yes
  stored: National Values
  national_values: $values
