format: 1
id: sr-distance
title: Staff Responsible over a given distance
summary: >-
  The RBC lets the train run a limited distance in Staff Responsible. The on-board supervises a braking curve
  to its end. The driver can enter other limits at a stand, and is tripped on passing them.
clauses: [4.4.11.1.3, 4.4.11.1.3.1, 4.4.11.1.5, 4.4.11.1.6.4, 4.4.11.1.7, 4.6.3, 5.4.3.2]
combinations: {L2: [SB]}

rbcs:
  rbc1: {withhold: [ma_request]}

steps:
  - say: The driver presses Start, and the train asks for an authority.
    do: {press: start}
    expect: {sent: {message: 132, Q_MARQSTREASON: 1}}
  - say: >-
      The RBC allows 400 m in Staff Responsible, counted from where the train is. The yellow symbol appears.
    do: {send: {message: 2, D_SR: 400 m}}
    expect: {symbol: MO10, recorded: {jru: 9, message: 2, D_SR: 400 m}}
  - say: The driver acknowledges, and touches the dial to see the limits.
    do: {press: [acknowledge, toggle_limits]}
    expect: {symbol: MO09, permitted_speed: 40 km/h, object: permitted_hook}
  - say: The train sets off. The end of the 400 m becomes a target with speed 0.
    do: {follow_limits: 35 km/h}
    expect: {monitoring: TSM, target_speed: 0 km/h, target_at: start + 400 m, object: distance_number}
    until: start + 400 m
  - say: The driver stops before it.
    expect: {moving: no, mode: SR, any_brake: no}
    until: start + 400 m
  - say: >-
      On the signaller's order, the driver enters 20 km/h and 200 m in the Special menu. They replace the
      limits.
    do:
      - {stop: now}
      - {menu: special}
      - {press: sr_data}
      - {enter: {sr_speed: "20", sr_distance: "200"}}
      - {menu: none}
    expect: {permitted_speed: 20 km/h, recorded: {jru: 25, D_SR: 200 m, V_SR: 20 km/h}}
    mark: entered
  - say: The driver runs on, and the new end becomes the target.
    do: {follow_limits: 15 km/h}
    expect: {monitoring: TSM, target_at: entered + 200 m}
    until: entered + 200 m
  - say: This time the driver does not brake, so the on-board does.
    do: {speed: 19 km/h}
    expect: {status: IntS, symbol: ST01}
    until: entered + 200 m
  - say: The train stops within the distance.
    do: {speed: 0}
    expect: {moving: no, mode: SR}
    until: entered + 200 m
  - say: The RBC gives 1 km, then cuts it to 5 m while the train runs. Passing that end trips the train.
    do: [{send: {message: 2, D_SR: 1 km}}, {reach: 18 km/h}, {send: {message: 2, D_SR: 5 m}}]
    expect: {symbol: MO04, text: SR distance exceeded, recorded: {jru: 23, status: SR distance exceeded}}

end: {mode: TR}
