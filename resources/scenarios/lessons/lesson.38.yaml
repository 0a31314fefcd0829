format: 1
id: lesson.38
title: Surprise drive
summary: An ordinary run to the next station. What happens on the way is different each time.
clauses: [3.10.2, 3.16.3.4, 5.8, 5.11, 5.16, 5.18]
combinations: {L2: [FS]}

vary:
  speed: [70 km/h, 80 km/h]
  begin: {from: 200 m, to: 500 m, step: 100 m}
  # One trouble of each group, in any order.
  without_authority: [emergency_stop, silent_rbc, marker_at_stop]
  with_instruction: [open_crossing, order_to_stand, order_to_slow]
  on_the_move: [nothing, malfunction, neutral_section, lowered_pantograph]
  order: [ABC, ACB, BAC, BCA, CAB, CBA]
  stock:
    - {type: regional, length: 200 m}
    - {type: regional, length: 120 m}
    - {type: high-speed, length: 200 m}
  number: {from: 4711, to: 4999, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]
parameters:
  first: {by_order: {ABC ACB: $without_authority, BAC BCA: $with_instruction, else: $on_the_move}}
  second: {by_order: {BAC CAB: $without_authority, ABC CBA: $with_instruction, else: $on_the_move}}
  third: {by_order: {BCA CBA: $without_authority, ACB CAB: $with_instruction, else: $on_the_move}}
  platform_end: ${begin + 4200 m}
  last_marker: ${platform_end + 50 m}

train: {<: $stock, running_number: $number, automatic_track_conditions: no}
track:
  weather: $weather
  stations:
    - {name: Ashcombe, from: -200 m, to: 50 m}
    - {name: Wrenfield, from: $platform_end - 350 m, to: $platform_end}
  curves:
    - {from: 300 m, to: 1000 m, radius: 2000 m, side: left}
    - {from: 1600 m, to: 2300 m, radius: 2400 m, side: right}
    - {from: 2900 m, to: 3600 m, radius: 2000 m, side: left}
  markers: [{at: $last_marker, name: W9}]
  balises:
    - {at: $begin + 550 m}
    - {at: $begin + 1750 m}
    - {at: $begin + 2950 m}
    - {at: $platform_end - 250 m}
start:
  speed: 0
  authority: $last_marker
  line_speed: $speed
  national_values: {T_NVCONTACT: 15 s, M_NVCONTACT: 1, T_NVOVTRP: 240 s, D_NVOVTRP: 300 m}

lesson:
  format: 2
  briefing: |
    Take your train from Ashcombe to Wrenfield, at ${platform_end in km}. The line has level 2 and allows $speed.
    On this train you work the pantograph and the main switch yourself.

    Nobody tells you what will happen on the way. Watch the display, the line and the phone, and act as you have
    learnt. If you stand and cannot go on, call the signaller.

    Rules: all that the course has covered.
  limits: {interventions: 1, acknowledgement: 20 s, time: 30 min}

# The trainer's steps wait only for what every correct drive comes to, and count places from where the train is.
# The model's steps expect nothing, so a trainee need not follow them.
steps:
  - say: Get under way.
    hint: Apply power (W).
    do: {follow_limits: $speed}
    expect: {speed: {min: 10 km/h}, own_power: yes}
    within: 5 min
  - say: Take the train to Wrenfield, and deal with whatever happens.
    hint: Drive as the display and your instructions allow. If you stand and cannot go on, call the signaller.
    expect: {moving: yes}
    from: $platform_end - 450 m
    within: 30 min
    alongside: yes
  - {call: meet, with: {trouble: $first, at: $begin}}
  - {call: meet, with: {trouble: $second, at: "${begin + 1200 m}"}}
  - {call: meet, with: {trouble: $third, at: "${begin + 2400 m}"}}
  - {call: reach, with: {at: $platform_end - 450 m}}
  - say: Stop at the platform.
    hint: Follow the hook down, and leave the brake on (B).
    expect: {moving: no, own_brake: yes}
    from: $platform_end - 200 m
    within: 5 min

sequences:
  reach:
    parameters: {at: required}
    steps:
      - {expect: {moving: yes}, from: $at, within: 10 min}

  meet:
    parameters: {trouble: required, at: required}
    steps:
      - {expect: {mode: FS, speed: {min: 20 km/h}}, from: $at, within: 10 min, mark: $trouble}
      - {call: $trouble, with: {at: $at}}

  authority:
    parameters: {end: $last_marker}
    steps:
      - do:
          send:
            message: 3
            packets:
              - {packet: 15, L_ENDSECTION: to $end}
              - {packet: 21, gradients: [{D_GRADIENT: 0 m, G_A: 0 ‰}, {D_GRADIENT: 6 km, Q_GDIR: 0, G_A: 255}]}
              - {packet: 27, speeds: [{D_STATIC: 0 m, V_STATIC: $speed}, {D_STATIC: 6 km, V_STATIC: 127}]}

  nothing:
    parameters: &place {at: required}
    steps: []

  emergency_stop:
    parameters: *place
    steps:
      - {do: {send: 16}, expect: {mode: TR}}
      - {do: {lever: -1}, expect: {moving: no}, within: 2 min}
      - {do: {wait: 2 s, press: acknowledge}, expect: {mode: PT}}
      - {wait: 2 s, do: {send: 18}}
      - do: {call_signaller: tripped, menu: main, press: [start, acknowledge], follow_limits: $speed}
      - {expect: {mode: SR, speed: {min: 10 km/h}}, within: 2 min}
      - call: authority

  silent_rbc:
    parameters: *place
    steps:
      - {do: {withhold: keep_alive}, expect: {text: Communication error}, within: 1 min}
      - {do: {lever: -1}, expect: {moving: no}, within: 2 min}
      - do: {call_signaller: communication_error, menu: override, press: eoa, follow_limits: $speed}
      - {expect: {mode: [SR, SB]}, within: 2 min}
      - do: {answer: keep_alive}
      - {expect: {mode: SR, speed: {min: 10 km/h}, symbol: ST03}, within: 2 min}
      - call: authority

  marker_at_stop:
    parameters: *place
    steps:
      - do:
          markers: [{at: marker_at_stop + 850 m, name: A5}]
          place_balise: {at: marker_at_stop + 846 m, packets: [{packet: 137, Q_SRSTOP: 0}]}
      - {call: authority, with: {end: marker_at_stop + 850 m}}
      - {expect: {moving: no}, from: marker_at_stop + 500 m, within: 5 min}
      - do: {call_signaller: end_of_authority, menu: override, press: eoa}
      - {expect: {mode: SR, moving: yes}, from: marker_at_stop + 900 m, within: 5 min}
      - call: authority

  open_crossing:
    parameters: *place
    steps:
      - do:
          crossings: [{name: Carr Lane, at: open_crossing + 850 m, state: open}]
          send:
            message: 24
            packets:
              - {packet: 88, NID_LX: 1, D_LX: to open_crossing + 850 m, L_LX: 12 m, V_LX: 20 km/h, L_STOPLX: 200 m}
      - do: {wait: open_crossing + 720 m, lever: -1, stop: now, call_signaller: crossing_not_protected}
      - do: [{horn: on}, {wait: 1 s}, {horn: off}, {follow_limits: $speed}]
      - {call: reach, with: {at: open_crossing + 950 m}}

  order_to_stand:
    parameters: *place
    steps:
      - do: {signaller: {withholds: yes}, dictate: 3}
      - {do: {lever: -1, answer_signaller: properly}, expect: {instruction: 3}, until: order_to_stand + 1000 m}
      - {wait: 15 s, do: {dictate: 4}}
      - {do: {answer_signaller: properly}, expect: {no_instruction: 3}}
      - do: {signaller: {withholds: no}}
      - do: {follow_limits: $speed}

  order_to_slow:
    parameters: *place
    steps:
      - do: {dictate: {instruction: 5, speed: 40 km/h, from: "${at + 700 m}", to: "${at + 900 m}"}}
      - {do: {lever: -1, answer_signaller: properly}, expect: {taken: 5}, until: order_to_slow + 1000 m}
      - {do: {follow_limits: $speed}, expect: {no_instruction: 5}, within: 5 min}

  malfunction:
    parameters: *place
    steps:
      - do: {read_balise: {Q_LINK: 0, packets: [{packet: 254}]}}
      - do: {wait: 3 s, call_signaller: trackside_malfunction}

  neutral_section:
    parameters: *place
    steps:
      - {call: powerless, with: {kind: neutral section, code: 9, from: neutral_section}}

  lowered_pantograph:
    parameters: *place
    steps:
      - {call: powerless, with: {kind: lower pantograph, code: 3, from: lowered_pantograph}}

  powerless:
    parameters: {kind: required, code: required, from: required}
    steps:
      - do:
          conditions: [{kind: $kind, from: $from + 750 m, to: $from + 900 m}]
          send:
            message: 24
            packets: [{packet: 68, D_TRACKCOND: to $from + 750 m, L_TRACKCOND: 150 m, M_TRACKCOND: $code}]
      - {call: reach, with: {at: $from + 1100 m}}
