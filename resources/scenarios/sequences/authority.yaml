format: 1
sequences:
  extend_authority:
    summary: The RBC sends an MA over level track, with a release speed. A lesson lists no task for it.
    parameters: {end: 10 km, line_speed: 100 km/h, packets: []}
    steps:
      - do:
          send:
            message: 3
            packets:
              - {packet: 15, L_ENDSECTION: to $end, D_DP: 100 m, V_RELEASEDP: 20 km/h}
              - packet: 21
                gradients:
                  - {D_GRADIENT: 0 m, Q_GDIR: 1, G_A: 0}
                  - {D_GRADIENT: to $end + 200 m, Q_GDIR: 0, G_A: 255}
              - packet: 27
                speeds:
                  - {D_STATIC: 0 m, V_STATIC: $line_speed}
                  - {D_STATIC: to $end + 200 m, V_STATIC: 127}
              - $packets
