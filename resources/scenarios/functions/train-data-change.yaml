format: 1
id: train-data-change
title: Train Data changed by the train itself
summary: >-
  The train reports three changes of its data while it runs. The first is only announced. The second concerns
  the axle load, on which the authority depends, and the third needs the driver's validation. Both stop the
  train.
clauses: [3.14.1.7.2, 3.18.3.4, 3.18.3.7, 5.17.2.2]
combinations: {L2: [FS]}

start: {speed: 60 km/h}

steps:
  - say: >-
      A fault limits the train to 120 km/h. A text says so, the gauge follows, and the RBC gets the new data.
    do: {change_train_data: {max_speed: 120 km/h}}
    expect:
      text: Train data changed
      permitted_speed: 120 km/h
      any_brake: no
      sent: {message: 129, V_MAXTRAIN: 120 km/h}
      recorded: {jru: 2, V_MAXTRAIN: 120 km/h}
  - say: The train reports a higher axle load. The route may not be fit for it, so the service brake acts.
    wait: 5 s
    do: {change_train_data: {max_speed: 120 km/h, axle_load_category: 4}}
    expect: {service_brake: yes, symbol: ST01, text: Train data changed}
  - say: At a stand, the brake symbol asks to be acknowledged.
    do: {stop: now}
    expect: {acknowledgement: brake, service_brake: yes}
  - say: >-
      The driver acknowledges. The brake is released, the RBC gets the data, and the authority ends at the
      train.
    do: {press: acknowledge}
    expect: {any_brake: no, sent: {message: 129, M_AXLELOADCAT: C2}, permitted_speed: 0 km/h}
  - {call: give_authority, with: {delay: 1 s}}
  - say: >-
      The train runs on, and reports a new length that the driver must validate. Again the service brake acts.
    do:
      reach: 40 km/h
      change_train_data: {max_speed: 120 km/h, axle_load_category: 4, length: 180 m, needs_validation: yes}
    expect: {service_brake: yes, text: Train data changed}
  - say: The driver acknowledges at a stand, and is asked for the Train Data.
    do: {stop: now, press: acknowledge}
    expect: {any_brake: no, window: [train_data, validate_train_data]}
  - say: The driver validates them. Only now do they count, and go to the RBC.
    do: [{enter: {}}, {enter: {confirm: "Yes"}}]
    expect: {sent: {message: 129, L_TRAIN: 180 m}, recorded: {jru: 2, L_TRAIN: 180 m}}

end: {mode: FS, train_data: yes}
