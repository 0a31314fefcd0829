- format: 1
  name: Triebzug für Zürich
  train:
    model: gamma
    length_m: 200
    brake_position: passenger_P
    max_speed_kmh: 200
    A_brake_emergency: [[0, 1.0]]
    Kdry_rst: [[0, 0.8]]
    Kwet_rst: [[0, 1.0]]
    T_brake_emergency: 2
    A_brake_service: [[0, 0.5]]
    T_brake_service: 3
    A_brake_normal_service: [[0, 0.4], [100, 0.3]]
    T_traction_cut_off: 1
    traction_cut_off_command: true
    service_brake_command: true
    adhesion_independent_brake: false
    rotating_mass_percent: 5
  national_values: {Q_NVSBTSMPERM: true, M_NVAVADH: 0, M_NVEBCL: 9}
  track:
    target: {type: EoA, location_m: 1.5 km, svl_m: 1600, release_speed_kmh: 20}
  odometry: {position_error_m: 10, speed_error_kmh: 2, acceleration: 0}
  speeds_kmh: [72 km/h, 144]
- format: 1
  name: Freight
  train: {model: lambda, length_m: 600, brake_position: freight_G, max_speed_kmh: 100, brake_percentage: 80}
  national_values: {M_NVKVINT: [[0, 0.7]], M_NVKRINT: [[0, 0.9]], M_NVKTINT: 1.1}
  track:
    gradients: [[0, 0], [500, -6]]
    reduced_adhesion: [[200, 900]]
    target: {type: speed, location_m: 3000, speed_kmh: 40}
  speeds_kmh: [80]
