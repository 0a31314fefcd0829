format: 1
id: texts
title: Texts, their conditions and their acknowledgement
summary: >-
  Trackside texts start and end by place, time and mode. One must be acknowledged and is reported to the RBC.
  Another brakes the train when the driver does not acknowledge it in time.
clauses: [3.12.3.4.2, 3.12.3.4.3, 3.12.3.4.3.2, 3.12.3.4.7, 3.12.3.5.2, 3.14.1.7.5]
combinations: {L2: [FS]}

start: {speed: 25 km/h}

steps:
  - say: The RBC sends a text for the stretch from 100 m to 200 m. It appears at 100 m.
    do:
      send:
        message: 24
        packets: [{packet: 72, D_TEXTDISPLAY: to 100 m, L_TEXTDISPLAY: 100 m, X_TEXT: Track works}]
    expect: {text: Track works, recorded: {jru: 18, X_TEXT: Track works}}
    at: {estimated_front: 100 m}
  - say: It goes at 200 m.
    expect: {no_text: Track works, recorded: {jru: 19, X_TEXT: Track works}}
    at: {estimated_front: 200 m}
  - say: An important text is shown at once, in bold and with a sound.
    do:
      send: {message: 24, packets: [{packet: 72, Q_TEXTCLASS: 1, T_TEXTDISPLAY: 10 s, X_TEXT: Strong wind}]}
    expect: {text: Strong wind, sound: info}
  - say: Its time is up after 10 s.
    expect: {no_text: Strong wind}
    at: 10 s
  - say: The next text is for as long as the train is in On Sight. In Full Supervision it is not shown.
    do:
      send:
        message: 24
        packets: [{packet: 72, M_MODETEXTDISPLAY: OS, M_MODETEXTDISPLAY_END: OS, X_TEXT: Track occupied}]
    never: {text: Track occupied}
    for: 3 s
  - {call: send_authority, with: {into: OS}}
  - say: The authority is for On Sight. The driver acknowledges the mode, and the text is there.
    do: {press: acknowledge}
    expect: {symbol: MO07, text: Track occupied}
  - call: send_authority
  - say: Back in Full Supervision, the text is gone.
    expect: {symbol: MO11, no_text: Track occupied}
  - say: The RBC wants to know that the driver has read a text. It stands alone in a flashing frame.
    do:
      send:
        message: 24
        packets:
          - {packet: 72, Q_TEXTCONFIRM: 1, Q_CONFTEXTDISPLAY: 0, NID_TEXTMESSAGE: 42, NID_RBC: 1,
             X_TEXT: Call the signaller}
    expect: {text: Call the signaller, acknowledgement: text}
  - say: The driver touches it. It goes, and the train reports the acknowledgement with the text's number.
    do: {press: acknowledge}
    expect:
      no_text: Call the signaller
      sent: {message: 158, NID_TEXTMESSAGE: 42}
      recorded: {jru: 11, M_DRIVER_ACTION: ack plain text}
  - say: A fixed text, which the display gives in the driver's language, must be acknowledged within 8 s.
    wait: 2 s
    do:
      send:
        message: 24
        packets: [{packet: 76, T_TEXTDISPLAY: 8 s, Q_TEXTCONFIRM: 2, Q_CONFTEXTDISPLAY: 0, Q_TEXT: 0}]
    expect: {text: Level crossing not protected, acknowledgement: text, recorded: {jru: 16, Q_TEXT: 0}}
  - say: The driver does not react. After 8 s the service brake acts, and the text stays.
    expect: {service_brake: yes, text: Level crossing not protected}
    at: 8 s
  - say: The driver acknowledges. The text goes, and the brake is released.
    do: {press: acknowledge}
    expect: {any_brake: no, no_text: Level crossing not protected, recorded: {jru: 17, Q_TEXT: 0}}

end: {mode: FS, no_stored: Texts}
