format: 1
id: lesson.8
title: Handover between RBCs
summary: Cross the border between two RBCs at speed, and leave the handover to the on-board.
clauses: [3.15.1, 5.15.2]
combinations: {L2: [FS]}

vary:
  gap: {from: 1200 m, to: 1800 m, step: 100 m}
  limit: [120 km/h, 110 km/h, 130 km/h]
  type: [regional, high-speed]
  number: {from: 12101, to: 12399, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]

train: {type: $type, running_number: $number}
rbcs: {rbc2: {}}
start: {speed: "${limit - 30 km/h}", line_speed: $limit}
track:
  weather: $weather
  stations: [{name: Midway, from: 300 m, to: 720 m}]
  curves: [{from: 900 m, to: 2100 m, radius: 2500 m, side: left}]

lesson:
  format: 2
  briefing: |
    You are running in level 2, where $limit is allowed. At a location marker ahead, the area of one RBC
    ends and that of the next begins.

    The on-board calls the second RBC before the border, reports to both as it crosses, and hangs up on the
    first when the whole train is over. None of this needs you: the radio symbol stays, and the second RBC extends
    your authority.

    Do not slow down for the border, and do not touch the level or the RBC data. Just go on driving by the display.

    Rules: Appendix A 6.9, 6.12.
  wrong_actions:
    - {when: {speed: {max: 50 km/h}}, say: The train was slowed to 50 km/h without cause}
  limits: {time: 15 min}

steps:
  - say: Speed up to ${limit - 15 km/h}.
    hint: Apply power (W), and then coast (X).
    do: {follow_limits: 150 km/h}
    expect: {speed: {min: "${limit - 15 km/h}"}}
    within: 5 min
    mark: announced
  - do:
      markers: [{at: "announced + $gap", kind: location, name: R2}]
      place_balise:
        {NID_BG: 11, at: "announced + $gap", packets: [{packet: 131, D_RBCTR: 0 m, NID_RBC: 2}]}
      send:
        message: 3
        packets:
          - {packet: 15, L_ENDSECTION: "to announced + ${gap + 3000 m}"}
          - packet: 21
            gradients: [{D_GRADIENT: 0 m, Q_GDIR: 1, G_A: 0}, {D_GRADIENT: to announced + 6 km, Q_GDIR: 0, G_A: 255}]
          - packet: 27
            speeds:
              - {D_STATIC: 0 m, V_STATIC: $limit}
              - {D_STATIC: "to announced + ${gap + 200 m}", V_STATIC: 160 km/h}
              - {D_STATIC: to announced + 6 km, V_STATIC: 127}
          - {packet: 131, D_RBCTR: "to announced + $gap", NID_RBC: 2}
  - say: Cross the border at the marker without slowing down.
    hint: Stay under the hook. Watch the radio symbol at the left edge, and the end of authority in the planning area.
    expect: {mode: FS, symbol: ST03}
    from: announced + ${gap + 100 m}
    within: 5 min
  - do:
      send:
        message: 3
        rbc: rbc2
        packets:
          - {packet: 15, L_ENDSECTION: to announced + 25 km}
          - packet: 21
            gradients: [{D_GRADIENT: 0 m, Q_GDIR: 1, G_A: 0}, {D_GRADIENT: to announced + 26 km, Q_GDIR: 0, G_A: 255}]
          - packet: 27
            speeds:
              - {D_STATIC: 0 m, V_STATIC: $limit}
              - {D_STATIC: "to announced + ${gap + 200 m}", V_STATIC: 160 km/h}
              - {D_STATIC: to announced + 26 km, V_STATIC: 127}
  - say: Run on until the whole train is over the border.
    hint: The second RBC has extended your authority. The radio symbol has stayed as it was.
    expect: {mode: FS}
    from: {min_safe_rear: "announced + ${gap + 20 m}"}
    within: 5 min
  - do: {send: {message: 24, packets: [{packet: 42, Q_RBC: 0, NID_RBC: 1}]}}
  - say: Speed up to ${limit + 15 km/h} once the hook has risen.
    hint: The first RBC has let the train go. Apply power (W) when the hook stands at 160 km/h.
    expect: {speed: {min: "${limit + 15 km/h}"}}
    within: 5 min
end: {supervising: rbc2, no_session: rbc1}
