format: 1
id: silent-conditions
title: Track conditions that the driver is not shown
summary: >-
  Station platforms, the allowed current and big metal masses concern the train's equipment. The on-board
  accepts and keeps them, and the display shows nothing. Look at the explanations and the stored data.
clauses: [3.12.1.3, 3.12.1.5, 3.15.7.1, 4.10.1.3]
combinations: {L1: [FS]}

start: {speed: 60 km/h, conditions: {no_stored: Track conditions}}
track:
  stations: [{name: Ferry Road, from: 400 m, to: 600 m}]

steps:
  - say: A balise group describes a platform on the left, from 400 m to 600 m.
    do:
      balise:
        packets: [{packet: 69, D_TRACKCOND: to 400 m, L_TRACKCOND: 200 m, M_PLATFORM: 2, Q_PLATFORM: 0}]
    expect: {explained: {topic: accepted, text: station platform}, recorded: {jru: 6, packets: 69}}
  - say: The next one limits the current to 800 A from 500 m on.
    do: {balise: {at: 150 m, packets: [{packet: 40, D_CURRENT: to 500 m, M_CURRENT: 800 A}]}}
    expect: {explained: {topic: accepted, text: allowed current}, recorded: {jru: 6, packets: 40}}
  - say: The third warns of a steel bridge at 700 m, which can disturb the balise antenna.
    do: {balise: {at: 250 m, packets: [{packet: 67, D_TRACKCOND: to 700 m, L_TRACKCOND: 100 m}]}}
    expect:
      explained: {topic: accepted, text: "accepted: big metal masses"}
      recorded: {jru: 6, packets: 67}
  - say: The train runs on to the bridge. No symbol comes or goes, no sound is played, and no brake acts.
    never: {recorded: 21, sound: info, any_brake: yes}
    from: 400 m
    until: 720 m
  - say: On the bridge the antenna raises an alarm. The on-board was warned, and ignores it.
    do: {fault: {antenna_alarm: on}}
    always: {mode: FS}
    until: 790 m
  - say: The alarm goes on beyond the bridge. Now it is a fault that affects safety.
    expect: {mode: SF, emergency_brake: yes}
    until: 850 m

end: {mode: SF}
