format: 1
id: lesson.14
title: Track ahead free
summary: The RBC asks whether the track is free up to the next marker. Say yes only when you can see that it is.
clauses: [3.15.5, 4.4.12]
combinations: {L2: [OS]}

vary:
  lorry: {from: 220 m, to: 300 m, step: 20 m}
  gap: {from: 260 m, to: 340 m, step: 20 m}
  line_speed: [100 km/h, 80 km/h, 120 km/h]
  length: [200 m, 120 m, 160 m]
  number: {from: 8101, to: 8399, step: 2}
  light: [day, dusk]
  fog: [180 m, 150 m]

parameters:
  marker: ${lorry + gap}
  description:
    - packet: 21
      gradients: [{D_GRADIENT: 0 m, Q_GDIR: 1, G_A: 0}, {D_GRADIENT: to 4200 m, Q_GDIR: 0, G_A: 255}]
    - packet: 27
      speeds: [{D_STATIC: 0 m, V_STATIC: $line_speed}, {D_STATIC: to 4200 m, V_STATIC: 127}]

train: {type: regional, length: $length, running_number: $number}
start:
  steps:
    - do:  # with a release speed, so that no curve bites before the marker comes into sight
        send:
          message: 3
          packets:
            - {packet: 15, L_ENDSECTION: to $marker, Q_DANGERPOINT: 1, D_DP: 200 m, V_RELEASEDP: 30 km/h}
            - {packet: 80, D_MAMODE: 0 m, M_MAMODE: OS, V_MAMODE: national value, L_MAMODE: to $marker,
               L_ACKMAMODE: 0 m}
            - $description
    - do: {send: {message: 34, Q_DIR: 1, D_TAFDISPLAY: to 40 m, L_TAFDISPLAY: $marker}}
track:
  weather: {light: $light, fog: $fog}
  stations: [{name: Marsh Halt, from: -200 m, to: 60 m}]
  obstacles: [{at: $lorry, kind: lorry}]
  markers: [{at: $marker, name: H4}, {at: 4 km, name: H6}]
  curves: [{from: 800 m, to: 1400 m, radius: 1500 m, side: left}]

lesson:
  format: 2
  briefing: |
    You are in On Sight, at 30 km/h at most. The RBC cannot tell whether the track between you and marker H4, at
    ${marker in km}, is free. So it asks you, with a picture and a Yes button to the right of the dial. Your Yes
    brings Full Supervision and the line speed.

    Confirm only if you can see the marker, and all the track up to it. Not answering does no harm: you just
    stay on sight.

    Today fog hides the marker, and a works lorry has been reported on the track. Stop short of it, and wait until
    it has gone.

    Rules: Appendix A 6.13, 6.19.
  limits: {time: 15 min}

steps:
  - say: Set off on sight.
    hint: Apply power (W), and coast (X) at 20 km/h. Leave the question unanswered when it appears.
    do: {follow_limits: 25 km/h}
    expect: {own_power: yes, speed: {min: 5 km/h}}
    within: 1 min
  - say: Do not confirm. Stop short of the lorry once you see it.
    hint: Keep to 20 km/h, and look out. The track is not free, so do not press Yes or Space.
    expect: {moving: no, own_brake: yes}
    from: ${lorry - fog}
    within: 5 min
  - wait: 4 s
    do: {clear_track: all}
  - say: The lorry has gone. Draw up until you see marker H4.
    hint: Do not confirm yet, as the fog may hide more. Look out for a blue board with a yellow arrow.
    expect: {mode: OS}
    from: ${marker - fog + 40 m}
    within: 5 min
  - say: Confirm that the track is free up to the marker.
    hint: Press Yes to the right of the dial once you see the marker. Until you do, you must stop before it.
    do: {wait: 2 s, press: track_ahead_free}
    expect: {sent: 149}
    since: start
  - do: {send: {message: 3, packets: [{packet: 15, L_ENDSECTION: to 4 km}, $description]}}
  - say: Speed up to 50 km/h in Full Supervision.
    hint: Your authority now leads past the marker. Apply power (W).
    do: {follow_limits: 60 km/h}
    expect: {mode: FS, speed: {min: 50 km/h}}
    within: 5 min
