format: 1
id: balise-covers
title: Virtual balise covers
summary: >-
  Balises that are laid but not yet in service carry a marker. While a cover with that marker is stored, the
  on-board ignores them. The driver sets one cover, and the trackside sets and removes another.
clauses: [3.15.9.1, 3.15.9.2, 3.15.9.3, 3.15.9.5, 5.4.3.2]
combinations: {L1: [SB]}

steps:
  - say: >-
      In the Settings window the driver enters the code of a cover for marker 5, valid for 10 days, and
      confirms.
    do: [{menu: settings}, {press: set_vbc}, {enter: {vbc_code: "655429"}}, {enter: {confirm: "Yes"}}]
    expect: {enabled: remove_vbc, recorded: {jru: 28, NID_VBCMK: 5, NID_C: 1, T_VBC: 10}}
  - say: The driver starts the mission in Staff Responsible.
    do: {menu: main, press: [start, acknowledge], speed: 30 km/h}
    expect: {symbol: MO09}
  - say: A group with marker 5 says "stop if in SR". It is covered, so the train runs on.
    call: pass_covered
    with: {marker: 5, at: 100 m}
  - say: A group in service sets a second cover, for marker 9.
    do: {balise: {at: 200 m, packets: [{packet: 6, NID_VBCMK: 9, T_VBC: 30 days}]}}
    expect: {recorded: {jru: 6, packets: 6}}
  - say: Now a group with marker 9 is ignored too.
    call: pass_covered
    with: {marker: 9, at: 300 m}
  - say: The next group removes the cover for marker 9.
    do: {balise: {at: 400 m, packets: [{packet: 6, Q_VBCO: 0, NID_VBCMK: 9}]}}
    expect: {recorded: {jru: 6, Q_VBCO: 0}}
  - say: The driver's cover is still in force.
    call: pass_covered
    with: {marker: 5, at: 500 m}
  - say: A group with marker 9 is obeyed again, and trips the train.
    do:
      balise:
        at: 600 m
        balises: 1
        duplicated: yes
        packets: [{packet: 0, NID_VBCMK: 9}, {packet: 137, Q_SRSTOP: 0}]
    expect: {symbol: MO04, text: SR stop order}

end: {mode: TR, stored: Virtual balise covers}

sequences:
  pass_covered:
    parameters: {marker: required, at: required}
    steps:
      - do:
          balise:
            at: $at
            balises: 1
            duplicated: yes
            packets: [{packet: 0, NID_VBCMK: $marker}, {packet: 137, Q_SRSTOP: 0}]
        always: {mode: SR, any_brake: no, no_text: Balise read error}
        for: 5 s
