format: 1
id: train-integrity
title: Train integrity
summary: >-
  In level 3 the RBC frees the track behind a train from its reports. They say whether the train is complete,
  on the word of a device or of the driver, and how far back its rear may be.
clauses: [3.6.5.1.4, 3.6.5.2.1, 3.6.5.2.2, 3.6.5.2.3, 3.6.5.2.4, 3.6.5.2.5, 7.5.1.112]
combinations: {L3: [FS]}

start:
  speed: 40 km/h
  steps:
    - {say: The train has no word from its integrity device., do: {switch: {integrity: unknown}}}

steps:
  - say: At a balise group the train reports its position, with no information about integrity.
    do: {balise: {NID_BG: 11, at: 100 m}}
    expect: {sent: {message: 136, NID_LRBG: 1/11, Q_LENGTH: 0}}
  - say: >-
      The device confirms integrity. The next report has a safe length, the 200 m of the train plus the doubt.
    do: {switch: {integrity: on}, balise: {NID_BG: 12, at: 250 m}}
    expect: {sent: {message: 136, NID_LRBG: 1/12, Q_LENGTH: 1, L_TRAININT: {min: 212 m, max: 220 m}}}
  - say: The device finds that integrity is lost. This is reported at once.
    wait: 300 m
    do: {switch: {integrity: off}}
    expect: {sent: {message: 136, Q_LENGTH: 3}, recorded: {jru: 10, message: 136, Q_LENGTH: 3}}
    within: 0.5 s
  - say: The driver opens the Special window. Integrity cannot be confirmed while the train moves.
    do: {menu: special}
    expect: {disabled: train_integrity}
  - say: The train stops. The device turns out to be faulty and is switched off. The button is enabled.
    do: {stop: {at: 400 m, speed: 40 km/h}, switch: {integrity: unknown}}
    expect: {enabled: train_integrity}
  - say: The driver has checked the train and confirms that it is complete. This too is reported at once.
    do: {press: train_integrity}
    expect:
      sent: {message: 136, Q_LENGTH: 2, L_TRAININT: {min: 212 m, max: 220 m}}
      recorded: {jru: 11, M_DRIVER_ACTION: confirm train integrity}
  - say: >-
      200 m on, the rear is still only known to have been where it was then. The safe length has grown by 200
      m.
    do: {menu: none, speed: 40 km/h, balise: {NID_BG: 13, at: 600 m}}
    expect: {sent: {message: 136, NID_LRBG: 1/13, Q_LENGTH: 2, L_TRAININT: {min: 412 m, max: 425 m}}}

end: {mode: FS}
