format: 1
id: incompatible-version
title: Trackside of an incompatible system version
summary: >-
  The train is sent to an RBC of version 3.0, which it does not support. It tells the RBC and the driver, and
  ends the session. A balise group of that version then trips it.
clauses: [3.5.3.8, 3.17.2.7, 3.17.3.5, 4.6.3]
combinations: {L1: [FS]}

rbcs:
  rbc2: {M_VERSION: 48}

start: {speed: 50 km/h}

steps:
  - say: A balise group orders a session with an RBC, and the train calls it.
    do: {balise: {packets: [{packet: 42, Q_RBC: 1, NID_RBC: 2}]}}
    expect: {sent: {message: 155, rbc: rbc2}}
  - say: The session is never confirmed.
    never: {sent: 159}
    until: end
  - say: The RBC gives version 3.0. The train answers that it has no compatible version.
    expect: {received: {message: 32, M_VERSION: 48}, sent: 154, recorded: {jru: 10, message: 154, rbc: rbc2}}
  - say: A text tells the driver.
    expect: {text: Trackside not compatible, recorded: {jru: 23, status: Trackside not compatible}}
  - say: The train ends the session and hangs up.
    expect: {sent: 156, disconnect_request: rbc2}
  - say: It does not call again, and runs on under its level 1 authority.
    never: {connect_request: any, any_brake: yes}
    for: 35 s
  - say: The next balise group is of version 3.0. The on-board cannot know what it says, and trips the train.
    do: {balise: {M_VERSION: 48}}
    expect: {symbol: MO04, emergency_brake: yes, text: Trackside not compatible}
  - call: leave_trip

end: {mode: PT, no_session: rbc2}
