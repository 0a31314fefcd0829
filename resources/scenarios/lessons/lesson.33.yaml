format: 1
id: lesson.33
title: Fire in a tunnel
summary: Stop in the tunnel's safe area, then reverse out of the smoke and report.
clauses: [3.15.4, 4.4.18, 5.13, 5.18.8]
combinations: {L2: [FS]}

vary:
  speed: [40 km/h, 50 km/h]
  portal: {from: 500 m, to: 700 m, step: 50 m}
  stock:
    - {type: regional, length: 120 m}
    - {type: regional, length: 160 m}
    - {type: high-speed, length: 200 m}
  number: {from: 4711, to: 4999, step: 2}
  weather: [day, dusk, night]
parameters:
  area: ${portal + 100 m}
  area_end: ${area + 600 m}

train: {<: $stock, running_number: $number}
track:
  weather: $weather
  stations: [{name: Scar End, from: -200 m, to: 50 m}]
  tunnels: [{name: Scar Tunnel, from: $portal, to: $portal + 3 km}]
  conditions: [{kind: tunnel stopping area, from: $area, to: $area_end}]
start: {speed: 0, authority: $area_end + 600 m, line_speed: $speed}

lesson:
  format: 2
  briefing: |
    A train is on fire in Scar Tunnel, and you learn of it as you run in. Stop with your whole train in the safe
    area, where passengers can get out. The tunnel symbol shows the distance to it, and turns grey inside it.

    If smoke comes towards you, there is no time to change cabs. Where the reversing symbol is shown at a stand,
    select Backward and acknowledge. The on-board then supervises your speed, and the distance that you may run.

    Report once you stand again. Closing the desk ends Reversing.

    Rules: Appendix A 6.35, 6.36.
  limits: {acknowledgement: 20 s, time: 15 min}

steps:
  - say: Get under way.
    hint: Apply power (W).
    do: {follow_limits: $speed}
    expect: {speed: {min: 10 km/h}, own_power: yes}
    within: 5 min
  - do:
      send:
        message: 24
        packets:
          - {packet: 68, D_TRACKCOND: to $area, L_TRACKCOND: to $area_end, M_TRACKCOND: 1}
          - {packet: 138, D_STARTREVERSE: to $portal, L_REVERSEAREA: 1100 m}
          - {packet: 139, D_REVERSE: 1350 m, V_REVERSE: 40 km/h}
  - say: Show the tunnel's safe area on the display.
    hint: Press the tunnel symbol below the speed dial, at the left. Stay a little under the hook.
    do: {wait: 3 s, press: toggle_tunnel}
    expect: {pressed: toggle_tunnel}
    until: $area_end
  - {expect: {moving: yes}, from: $portal - 50 m, within: 5 min}
  - do: {tell: A train is on fire ahead of you. Stop in the safe area.}
  - say: Stop with the whole train in the safe area.
    hint: Stop with the front between ${area + 250 m in km} and ${area_end - 50 m in km}, and leave the brake on (B).
    do: {stop: {at: $area + 300 m, speed: "${speed - 5 km/h}"}, lever: -1}
    expect: {moving: no, own_brake: yes}
    from: {rear: $area}
    until: $area_end
  - wait: 5 s
    do:
      weather: {light: $weather, fog: 80 m}
      tell: The smoke is coming your way. Reverse out of the tunnel; the track behind you is clear.
  - say: Smoke is coming. Change to Reversing.
    hint: Keep the brake on, and choose Backward (R).
    do: {wait: 8 s, direction: backward, press: acknowledge}
    expect: {mode: RV}
  - say: Reverse until you are out of the tunnel.
    hint: Apply power (W), and stay under 30 km/h. The number at the left is the distance that you may still run.
    do: {follow_limits: 35 km/h}
    expect: {target_distance: {max: 240 m}}
    within: 5 min
  - do: {weather: $weather}
  - say: Stop before the distance is used up.
    hint: Apply the full brake (B), and leave it on.
    do: {lever: -1}
    expect: {moving: no, own_brake: yes}
    within: 5 min
  - say: Report that you have reversed.
    hint: Press “Signaller” (C), and choose “Reversing”.
    do: {call_signaller: reversing}
    expect: {reported: reversing}
  - say: Close the desk.
    hint: Press D.
    do: {wait: 2 s, cab: none}
    expect: {mode: SB}
