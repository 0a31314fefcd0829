format: 1
id: lesson.17
title: New national values at a border
summary: Run on sight over a border, beyond which the same mode allows a lower speed.
clauses: [3.18.2, 4.4.12]
combinations: {L2: [OS]}

vary:
  border: {from: 400 m, to: 600 m, step: 100 m}
  stretch: {from: 200 m, to: 300 m, step: 50 m}
  limit: [25 km/h, 20 km/h]
  length: [200 m, 120 m, 160 m]
  number: {from: 13101, to: 13399, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]

train: {type: regional, length: $length, running_number: $number}
start:
  national_values: {V_NVONSIGHT: 40 km/h}
  steps:
    - call: send_authority
      with:
        line_speed: 100 km/h
        packets:
          - {packet: 80, D_MAMODE: 0 m, M_MAMODE: OS, V_MAMODE: national value, L_MAMODE: "to ${border + stretch}",
             L_ACKMAMODE: 0 m}
track:
  weather: $weather
  stations: [{name: Westmark, from: -220 m, to: 60 m}, {name: Eastmark, from: $border, to: "${border + stretch}"}]
  curves: [{from: 100 m, to: 250 m, radius: 900 m, side: left}]
  markers: [{at: $border, kind: location, name: G1}, {at: "${border + stretch}", kind: location, name: G3}]
  balises:
    - {NID_C: 2, NID_BG: 1, at: $border, packets: [{packet: 3, D_VALIDNV: now, NID_C: 2, V_NVONSIGHT: $limit}]}

lesson:
  format: 2
  briefing: |
    Each country sets its own national values, such as the speeds for On Sight, Staff Responsible, Shunting and
    Override. Balises or the RBC hand them to the train. No symbol or text announces that: you know it from the
    route book.

    You are in On Sight, which allows 40 km/h here. Beyond the border it allows only $limit. The border is
    at location marker G1, at ${border in km}, where the platform of Eastmark begins.

    The new limit holds at once, and no braking curve leads down to it. Be slow enough before the marker, or the
    on-board brakes.

    Rules: Appendix A 6.13.
  limits: {time: 15 min}

steps:
  - say: Press the speed dial to see the limit.
    hint: In On Sight the hook is hidden until you ask for it. It stands at 40 km/h.
    do: {wait: 2 s, press: toggle_limits}
    expect: {object: permitted_hook}
    until: ${border + stretch}
  - say: Set off on sight.
    hint: Apply power (W).
    do: {follow_limits: 35 km/h}
    expect: {own_power: yes, speed: {min: 5 km/h}}
    within: 1 min
  - say: Cross the border at no more than $limit.
    hint: Run at up to 35 km/h, and brake (S) to ${limit - 5 km/h} well before the platform. Then watch the hook drop.
    do: [{wait: "${border - 120 m}"}, {follow_limits: "${limit - 3 km/h}"}]
    expect: {speed: {max: $limit}}
    from: ${border + 10 m}
    within: 5 min
  - say: Keep to the new limit until Full Supervision begins.
    hint: Stay under $limit, and keep looking out. On Sight ends at the far end of the platform.
    expect: {mode: FS}
    within: 5 min
