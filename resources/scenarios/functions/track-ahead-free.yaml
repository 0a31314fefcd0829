format: 1
id: track-ahead-free
title: Track ahead free
summary: >-
  The RBC cannot tell whether the track between the train and the next marker board is clear, so it asks the
  driver. The question is shown over a given stretch. Not answering does no harm, and a yes brings Full
  Supervision.
clauses: [3.15.5.2, 3.15.5.4, 3.15.5.5, 4.4.11.1.9, 8.7.14]
combinations: {L2: [SR, OS]}

start: {speed: 25 km/h}
track:
  markers: [{at: 450 m, name: M1}]
  weather: {fog: 180 m}

steps:
  - say: The RBC asks for the question to be shown from 150 m to 250 m. Nothing is seen yet.
    do: {send: {message: 34, Q_DIR: 1, D_TAFDISPLAY: to 150 m, L_TAFDISPLAY: 100 m}}
    expect: {no_object: track_ahead_free, recorded: {jru: 9, message: 34}}
  - say: At 150 m the question appears, to the right of the dial.
    expect: {object: track_ahead_free, recorded: {jru: 21, symbol: DR02}}
    at: {estimated_front: 150 m}
  - say: The driver cannot see far enough, and does not answer. At 250 m the question goes.
    expect: {no_object: track_ahead_free}
    at: {estimated_front: 250 m}
  - say: Nothing is sent, and nothing is held against the driver.
    never: {sent: 149, any_brake: yes}
    for: 5 s
  - say: Nearer to the board the RBC asks again.
    do: {send: {message: 34, Q_DIR: 1, D_TAFDISPLAY: to 330 m, L_TAFDISPLAY: 100 m}}
    expect: {object: track_ahead_free}
    at: {estimated_front: 330 m}
  - say: The driver answers Yes. The question goes, and the train tells the RBC.
    do: {press: track_ahead_free}
    expect:
      no_object: track_ahead_free
      sent: 149
      recorded: [{jru: 11, M_DRIVER_ACTION: confirm track ahead free}, {jru: 10, message: 149}]
  - call: give_authority

end: {mode: FS}
