# yaml-language-server: $schema=schemas/pipeline.schema.json
# The analysis: its parameters, then its graph. docs/pipeline.md explains the syntax and docs/method.md the physics.
format: 1

sources:
  campaign:
    file: campaign.yaml # in the folder that --data names
    schema: schemas/campaign.ts

# The defaults describe the equipment of JINST 12 (2017) T10005. Put in your own.
params:
  method: paper # or fitted: docs/beyond-the-paper.md

  ingest:
    line_tolerance_mhz: 0.25
    max_gap_s: 5
    max_distance_m: 200
    clock_search_s: 16

  optical:
    min_contrast: 40 # grey levels below the sky
    spot_px: 48
    max_gap_s: 7
    max_miss_m: 1.5
    max_speed_m_per_s: 8

  corrections:
    background: true
    cable: true
    drone_influence: true
    misalignment: true
    height_drift: true
    barometric: true
    optical: true

  cuts:
    rest_s: 5
    max_drift_m: 8
    optical_min_height_m: 5
    max_off_plane_deg: 20
    max_twist_deg: 30

  bins: { zenith_deg: 5 }
  ratio_bins: { zenith_deg: 3 }

  # These differ from flight to flight, so more flights reduce them.
  # A campaign with differential GPS or a log at rest measures the first two itself.
  uncertainties:
    horizontal_position_m: { systematic: 1, statistical: 0.6 }
    height_m: { systematic: 0.06, statistical: 0.33 }
    attitude_deg: { systematic: 1, statistical: 1 }
    source_output_db: { systematic: 0.25, statistical: 0.2 }
    amplifier_temperature_db: { systematic: 0.1, statistical: 0.1 }
    bearing_deg: 1
    antenna_size_m: 0.85
    uneven_ground_m: 0.03
    drone_influence_db: 0.005
    received_power_db: 0.5

  # All flights share these.
  global_uncertainties:
    injected_power_db: [0.5, 0.24]
    transmitter_gain_db: 0.5
    cable_db: 0.04

  summaries: { phi_max_zenith_deg: 85, theta_max_zenith_deg: 65 }

  solver:
    backend: auto # or builtin, or nec2c; see docs/solver.md
    symbols: {} # values for the deck's SY symbols, such as { height: 2.1 }

  pattern: { frequency_step_mhz: 1, zenith_step_deg: 5, azimuth_step_deg: 10 }

  setup:
    ranges_m: [5, 10, 15, 20, 25, 30.3, 37, 47, 65, 110]

  ratio:
    range_m: flown # the paper used 30.3 throughout
    phi_max_zenith_deg: 84
    theta_max_zenith_deg: 63

  sky_map: { zenith_step_deg: 5, azimuth_step_deg: 10, summary_max_zenith_deg: 60 }

  # Each value is a task of its own. What is not scanned stays as in the campaign.
  scans:
    nominal_range_m: 30.3
    range_m: [25, 40, 50]
    conductivity_s_per_m: [0.0005, 0.005]
    permittivity: [2, 10]
    boxes:
      - { id: electronics, length_m: 0.6, width_m: 0.4, height_m: 0.4, above_ground_m: 0.7 }
    symbols: [] # such as [{ id: higher, set: { height: 2.2 } }]
    refinement: [] # [3] splits each segment in three, as a convergence check

  # Each free parameter with its bounds. A symbol of the deck joins in as `symbols: { LEN: [1.9, 2.1] }`.
  fit:
    free: { scale: [0.85, 1.15], lift_m: [-0.5, 0.5], permittivity: [1, 30] }
    symbols: {}
    outlier_sigmas: 3

  monte_carlo: { draws: 0, tasks: 2, seed: 1, analyzer: per-flight } # 1000 draws switch it on

  checks:
    max_clock_error_s: 1.5
    max_level_db: 1.5
    max_bearing_error_deg: 6
    max_compression_db: 1
    interference_db: 3

  events: { half_window_ns: 150, station_scatter_rel: 0.05 }

  # An empty list of flights stands for the first of each component.
  tables: { flights: [], frequency_mhz: 55, zenith_deg: 42.5 }
  figures: { flights: [], frequency_mhz: 55, panel_frequencies_mhz: [35, 55, 75] }
  sky_figure: { max_zenith_deg: 80 }

stages:
  about:
    module: stages/about.ts
    inputs: { title: campaign.title, synthetic: campaign.synthetic }

  comb:
    module: stages/comb.ts
    inputs: { power: campaign.transmitter.power }

  lab:
    module: stages/lab.ts
    inputs: { transmitter: campaign.transmitter, cable: campaign.receiver.cable }

  simulate:
    module: stages/simulate.ts
    inputs:
      antenna: campaign.antenna
      comb: comb
      permittivity: campaign.site.ground.permittivity
      conductivity_s_per_m: campaign.site.ground.conductivity_s_per_m
    params: [solver, pattern, setup, ratio_bins]

  simulate-ground:
    module: stages/simulate-ground.ts
    each: campaign.site.ground.permittivity_range
    inputs:
      antenna: campaign.antenna
      comb: comb
      permittivity: item
      conductivity_s_per_m: campaign.site.ground.conductivity_s_per_m
    params: [solver, pattern]

  ingest:
    module: stages/ingest.ts
    each: campaign.flights
    inputs:
      flight: item
      site: campaign.site
      comb: comb
      time_zone: campaign.receiver.time_zone
      trace: campaign.receiver.trace
      level_offset_db: campaign.receiver.level_offset_db
      time_from: campaign.receiver.time_from
      date_order: campaign.date_order
    params: [ingest]

  optical:
    module: stages/optical.ts
    each: campaign.flights
    inputs: { track: item.optical_track, cameras: item.cameras, date_order: campaign.date_order }
    params: [optical]

  correct:
    module: stages/correct.ts
    each: campaign.flights
    inputs: &flight
      flight: ingest
      optical: optical
      lab: lab
      id: item.id
      component: item.component
      temperature_c: item.temperature_c
      pressure_hpa: item.pressure_hpa
      launch_height_m: item.launch_height_m
      latitude_deg: campaign.site.latitude_deg
      altitude_m: campaign.site.altitude_m
      bearing_deg: campaign.antenna.bearing_deg
      reference_height_m: campaign.antenna.reference_height_m
      below_drone_m: campaign.transmitter.below_drone_m
      barometer_pa_per_m: campaign.drone.barometer_pa_per_m
    params: [corrections, cuts, ingest]

  dgps:
    module: stages/dgps.ts
    each: campaign.flights
    inputs: { <<: *flight, dgps_track: item.dgps_track, date_order: campaign.date_order }
    params: [corrections, cuts, ingest]

  rest:
    module: stages/rest.ts
    inputs: { log: campaign.log_at_rest, date_order: campaign.date_order }

  position:
    module: stages/position.ts
    inputs: { checks: dgps, rest: rest }

  bin:
    module: stages/bin.ts
    each: campaign.flights
    inputs:
      flight: correct
      position: position
      comb: comb
      bearing_deg: campaign.antenna.bearing_deg
      below_drone_m: campaign.transmitter.below_drone_m
    params: [bins, ratio_bins, uncertainties]

  combine:
    module: stages/combine.ts
    inputs: { flights: bin, about: about }
    params: [global_uncertainties, summaries]

  fit:
    module: stages/fit.ts
    inputs:
      flights: correct
      antenna: campaign.antenna
      comb: comb
      permittivity: campaign.site.ground.permittivity
      conductivity_s_per_m: campaign.site.ground.conductivity_s_per_m
    params: [method, fit, solver, pattern, setup, ratio, ratio_bins]

  ratio:
    module: stages/ratio.ts
    inputs: { measured: combine, simulated: simulate, fit: fit }
    params: [ratio, ratio_bins]

  export:
    module: stages/export.ts
    inputs: { calibration: ratio, about: about, bearing_deg: campaign.antenna.bearing_deg }

  propagate:
    module: stages/propagate.ts
    inputs:
      calibration: ratio
      simulated: simulate
      extremes: simulate-ground
      bearing_deg: campaign.antenna.bearing_deg
      magnetic_field: campaign.site.magnetic_field
    params: [sky_map]

  scan-nominal:
    module: stages/scan.ts
    inputs: &scan
      antenna: campaign.antenna
      comb: comb
      permittivity: campaign.site.ground.permittivity
      conductivity_s_per_m: campaign.site.ground.conductivity_s_per_m
      range_m: params.scans.nominal_range_m
    params: [solver]

  scan-range:
    module: stages/scan.ts
    each: params.scans.range_m
    inputs: { <<: *scan, range_m: item }
    params: [solver]

  scan-conductivity:
    module: stages/scan.ts
    each: params.scans.conductivity_s_per_m
    inputs: { <<: *scan, conductivity_s_per_m: item }
    params: [solver]

  scan-permittivity:
    module: stages/scan.ts
    each: params.scans.permittivity
    inputs: { <<: *scan, permittivity: item }
    params: [solver]

  scan-box:
    module: stages/scan.ts
    each: params.scans.boxes
    inputs: { <<: *scan, box: item }
    params: [solver]

  scan-symbols:
    module: stages/scan.ts
    each: params.scans.symbols
    inputs: { <<: *scan, variant: item }
    params: [solver]

  scan-refinement:
    module: stages/scan.ts
    each: params.scans.refinement
    inputs: { <<: *scan, pieces: item }
    params: [solver]

  scans:
    module: stages/scans.ts
    inputs:
      nominal: scan-nominal
      ranges: scan-range
      conductivities: scan-conductivity
      permittivities: scan-permittivity
      boxes: scan-box
      variants: scan-symbols
      refinements: scan-refinement
    params: [summaries]

  event:
    module: stages/event.ts
    each: campaign.events
    inputs:
      event: item
      calibration: ratio
      simulated: simulate
      bearing_deg: campaign.antenna.bearing_deg
      magnetic_field: campaign.site.magnetic_field
    params: [events]

  events:
    module: stages/events.ts
    inputs: { showers: event }

  check-flight:
    module: stages/check-flight.ts
    each: campaign.flights
    inputs: { logged: ingest, flight: correct, simulated: simulate }
    params: [checks, ingest]

  checks:
    module: stages/checks.ts
    inputs:
      each: check-flight
      corrected: correct
      binned: bin
      simulated: simulate
      bearing_deg: campaign.antenna.bearing_deg
    params: [checks]

  draws:
    module: stages/draws.ts
    each: params.monte_carlo.tasks
    inputs:
      share: item
      corrected: correct
      binned: bin
      measured: combine
      position: position
      comb: comb
      bearing_deg: campaign.antenna.bearing_deg
    params: [monte_carlo, bins, uncertainties, global_uncertainties]

  monte-carlo:
    module: stages/monte-carlo.ts
    inputs: { shares: draws, measured: combine, sky: propagate, magnetic_field: campaign.site.magnetic_field }
    params: [monte_carlo, summaries, sky_map]

  effects:
    module: stages/effects.ts
    each: campaign.flights
    inputs: *flight
    params: [corrections, cuts, ingest, tables, bins]

  heights:
    module: stages/heights.ts
    each: campaign.flights
    inputs: *flight
    params: [corrections, cuts, ingest]

  tables:
    module: stages/tables.ts
    inputs: { effects: effects, flights: bin, comb: comb, about: about }
    params: [tables, bins, global_uncertainties]

  summary:
    module: stages/summary.ts
    inputs: { about: about, measured: combine, calibration: ratio, sky: propagate, showers: event }
    params: [summaries, sky_map]

  figure-01:
    module: stages/figures/01-antenna.ts
    inputs: { about: about, antenna: campaign.antenna }
    params: [solver]

  figure-02:
    module: stages/figures/02-setup.ts
    inputs:
      about: about
      flights: correct
      opticals: optical
      bearing_deg: campaign.antenna.bearing_deg
      reference_height_m: campaign.antenna.reference_height_m
    params: [figures]

  figure-03:
    module: stages/figures/03-samples.ts
    inputs: { about: about, flights: correct, comb: comb }
    params: [figures]

  figure-04:
    module: stages/figures/04-height.ts
    inputs: { about: about, flights: heights }
    params: [figures]

  figure-05:
    module: stages/figures/05-dgps.ts
    inputs: { about: about, checks: dgps }

  figure-06:
    module: stages/figures/06-scatter.ts
    inputs: { about: about, rest: rest, checks: dgps }

  figure-07:
    module: stages/figures/07-ground.ts
    inputs:
      about: about
      nominal: scan-nominal
      conductivities: scan-conductivity
      permittivities: scan-permittivity
    params: [figures]

  figure-08:
    module: stages/figures/08-phi.ts
    inputs: { about: about, flights: bin, measured: combine, calibration: ratio, comb: comb }
    params: [figures]

  figure-09:
    module: stages/figures/09-phi-uncertainty.ts
    inputs: { about: about, measured: combine }
    params: [bins, summaries]

  figure-10:
    module: stages/figures/10-phi-ratio.ts
    inputs: { about: about, measured: combine, calibration: ratio }
    params: [ratio_bins]

  figure-11:
    module: stages/figures/11-theta.ts
    inputs: { about: about, measured: combine, calibration: ratio, comb: comb }
    params: [figures, summaries]

  figure-12:
    module: stages/figures/12-theta-uncertainty.ts
    inputs: { about: about, measured: combine }
    params: [bins, summaries]

  figure-13:
    module: stages/figures/13-theta-ratio.ts
    inputs: { about: about, measured: combine, calibration: ratio }
    params: [ratio_bins]

  figure-14:
    module: stages/figures/14-event.ts
    inputs: { about: about, showers: event }

  figure-15:
    module: stages/figures/15-sky.ts
    inputs: { about: about, sky: propagate }
    params: [sky_map, sky_figure]

  figure-fit:
    module: stages/figures/fit.ts
    inputs: { about: about, fit: fit, calibration: ratio, simulated: simulate }
    params: [figures]

  report:
    module: stages/report.ts
    inputs:
      about: about
      summary: summary
      tables: tables
      scans: scans
      flights: bin
      opticals: optical
      calibration: ratio
      simulated: simulate
      fit: fit
      monte_carlo: monte-carlo
      checks: checks
      provenance: provenance
      figure-01: figure-01
      figure-02: figure-02
      figure-03: figure-03
      figure-04: figure-04
      figure-05: figure-05
      figure-06: figure-06
      figure-07: figure-07
      figure-08: figure-08
      figure-09: figure-09
      figure-10: figure-10
      figure-11: figure-11
      figure-12: figure-12
      figure-13: figure-13
      figure-14: figure-14
      figure-15: figure-15
      figure-fit: figure-fit
