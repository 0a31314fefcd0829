format: 1
id: sr-balise-list
title: Staff Responsible with a list of balise groups
summary: >-
  With its authorisation the RBC names the balise groups that the train may pass. A group on the list is
  passed even if it says stop. Any other group trips the train.
clauses: [4.4.11.1.3, 4.4.11.1.6, 4.6.3, 5.11.2.2]
combinations: {L2: [SR], L3: [SR]}

rbcs:
  rbc1: {withhold: [ma_request]}
track:
  signals: [{name: A, at: 305 m, aspect: stop}]

steps:
  - say: The driver presses Start to ask for a new authorisation.
    do: {menu: main, press: start}
    expect: {sent: {message: 132, Q_MARQSTREASON: 1}}
  - say: The RBC authorises Staff Responsible over groups 11 and 12.
    do: {send: {message: 2, D_SR: infinite, packets: [{packet: 63, groups: [{NID_BG: 11}, {NID_BG: 12}]}]}}
    expect: {symbol: MO09, recorded: {jru: 9, message: 2, packets: 63}}
  - say: The train passes group 11 and reports it.
    do: {menu: none, speed: 30 km/h, balise: {NID_BG: 11, at: 150 m}}
    expect: {sent: {message: 136, NID_LRBG: 1/11, M_MODE: SR}}
  - say: >-
      Group 12 belongs to a signal at danger and says "stop if in SR". It is on the list, so nothing happens.
    do: {balise: {NID_BG: 12, at: 300 m, packets: [{packet: 137, Q_SRSTOP: 0}]}}
    always: {mode: SR, any_brake: no}
    for: 5 s
  - say: >-
      The points lie wrong, and the train comes to group 21. It is not on the list, so the train is tripped.
    do: {balise: {NID_BG: 21, at: 450 m}}
    expect:
      symbol: MO04
      text: SR stop order
      emergency_brake: yes
      sent: {message: 136, M_MODE: TR}
      recorded: {jru: 23, status: SR stop order}
  - call: leave_trip

end: {mode: PT}
