format: 1
id: "4080426.4"
title: National Values by balise accepted
summary: >-
  National Values from a balise are taken in every level, and in every mode but Post Trip. Here they lower one
  mode's speed limit to 20 km/h. The train goes into that mode, if it is not there yet, and is braked when it
  runs faster.
clauses: [3.13.10.3, 4.4.17.1.2, 4.8.3.1.1, 4.8.4.2, 4.10, 7.4.2.1.1]
combinations:
  L0: [SL, SB, SH, PS, UN, NL]
  LNTC: [SL, SB, NL, SH, PS, SN]
  L1: [FS, LS, OS, SR, SH, PS, SL, SB, TR, NL, RV]
  L2: [FS, LS, OS, SR, SH, PS, SL, SB, TR, NL, RV]
  L3: [FS, LS, OS, SR, SH, PS, SL, SB, TR, NL, RV]

parameters:
  checked_in: {by_mode: {FS OS: OS, LS: LS, SH PS: SH, else: {by_level: {L0: UN, LNTC: SH, else: SR}}}}
  limit:
    by_checked_in:
      OS: {V_NVONSIGHT: 20 km/h}
      LS: {V_NVLIMSUPERV: 20 km/h}
      SH: {V_NVSHUNT: 20 km/h}
      SR: {V_NVSTFF: 20 km/h}
      UN: {V_NVUNFIT: 20 km/h}
  values: {<: $limit, D_NVROLL: {by_mode: {SB: infinite, else: 2 m}}}  # SB brakes after D_NVROLL

start:
  speed: {by_mode: {TR: 35 km/h, else: 15 km/h}}  # a tripped train must still reach the balise
  conditions: {position_known: yes}

steps:
  - ref: 1
    call: values_by_balise
    with: {balises: 1, values: $values, what: They lower the limit of $checked_in to 20 km/h.}
  - say: The train was in $mode as it read the balise, which is now taken away so that it is read only once.
    do: {remove_balise: 5}
    expect: {mode: $mode}
  - ref: 3
    steps:
      - {call: reach_mode_with_limit, with: {goal: $checked_in}}
      - {call: exceed_national_limit, with: {in_mode: $checked_in}}

end: {mode: $checked_in, level: $level, position_known: yes, stored: National Values, national_values: $limit}
