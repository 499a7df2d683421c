# yaml-language-server: $schema=schemas/pipeline.schema.json
# The analysis. docs/pipeline.md explains the syntax and docs/method.md the physics.
format: 1

sources:
  campaign: { file: campaign.yaml, schema: schemas/campaign.ts } # in the folder that --data names

params:
  method: auto # sky for flights on free paths, else paper; or fitted. docs/sky.md says which to choose
  ingest: { line_tolerance_mhz: 0.25, max_gap_s: 5, max_distance_m: 200, clock_search_s: 16 }
  corrections:
    background: true
    cable: true
    drone_influence: true
    misalignment: true
    height_drift: true
    barometric: true
    optical: true
  cuts: { rest_s: 5, max_drift_m: 8, optical_min_height_m: 5, max_off_plane_deg: 20, max_twist_deg: 30 }
  bins: { zenith_deg: 5 }
  ratio_bins: { zenith_deg: 3 }
  ratio: { range_m: flown, phi_max_zenith_deg: 84, theta_max_zenith_deg: 63 } # the paper used range_m: 30.3
  sky_map: { zenith_step_deg: 5, azimuth_step_deg: 10, summary_max_zenith_deg: 60 }

stages:
  ingest:
    module: stages/ingest.ts
    each: campaign.flights
    when: [item.component, campaign.transmitter.power, campaign.transmitter.gain]
    inputs:
      flight: item
      log: log
      comb: comb
      background: campaign.receiver.background
      chop_period_s: campaign.transmitter.chop_period_s
      time_zone: campaign.receiver.time_zone
      trace: campaign.receiver.trace
      level_offset_db: campaign.receiver.level_offset_db
      time_from: campaign.receiver.time_from
      datasets: campaign.receiver.datasets
      index: campaign.receiver.index
      date_order: campaign.date_order
    params: [ingest]

  correct:
    module: stages/correct.ts
    each: campaign.flights
    inputs:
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
      position: campaign.antenna.position
      below_drone_m: campaign.transmitter.below_drone_m
      transmitter: campaign.transmitter
      barometer_pa_per_m: campaign.drone.barometer_pa_per_m
      cable: item.cable
      drone_influence: item.drone_influence
    params: [corrections, cuts, ingest]

  bin:
    module: stages/bin.ts
    each: campaign.flights
    inputs:
      flight: correct
      position: position
      comb: comb
      bearing_deg: campaign.antenna.bearing_deg
      below_drone_m: campaign.transmitter.below_drone_m
      model: model-size?
      analyzer: item.analyzer
      keep: item.keep
    params: [bins, ratio_bins, uncertainties]

  combine:
    module: stages/combine.ts
    inputs: { flights: bin, about: about }
    params: [global_uncertainties, summaries, checks]

  simulate:
    module: stages/simulate.ts
    when: [campaign.antenna.model, campaign.site.ground]
    inputs:
      antenna: campaign.antenna
      comb: comb
      permittivity: campaign.site.ground.permittivity
      conductivity_s_per_m: campaign.site.ground.conductivity_s_per_m
    params: [solver, pattern, setup, ratio_bins]

  ratio:
    module: stages/ratio.ts
    when: combine | sky
    inputs:
      measured: combine?
      simulated: simulate
      fit: fit?
      sky: sky?
      checks: checks
      about: about
      lab: lab?
      antenna: campaign.antenna
    params: [ratio, ratio_bins]

  propagate:
    module: stages/propagate.ts
    when: campaign.site.magnetic_field
    inputs:
      calibration: ratio
      simulated: simulate
      extremes: simulate-ground
      station: station?
      id: campaign.antenna.id
      bearing_deg: campaign.antenna.bearing_deg
      magnetic_field: campaign.site.magnetic_field
    params: [sky_map]

include:
  - pipelines/campaign.yaml
  - pipelines/position.yaml
  - pipelines/maps.yaml
  - pipelines/model.yaml
  - pipelines/fit.yaml
  - pipelines/sky.yaml
  - pipelines/exports.yaml
  - pipelines/beamfits.yaml
  - pipelines/events.yaml
  - pipelines/monte-carlo.yaml
  - pipelines/checks.yaml
  - pipelines/scans.yaml
  - pipelines/paper.yaml
  - pipelines/antennas.yaml
  - pipelines/report.yaml
