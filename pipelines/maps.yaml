# yaml-language-server: $schema=../schemas/pipeline.schema.json
# Measured maps from flights on any path, as in docs/maps.md. They need no model and no calibration.
params:
  maps:
    { cell_deg: auto, min_range_rel: 0.5, max_range_rel: 10, min_transmitted_db: -10, max_turn_deg: 20, burst_db: 3 }

stages:
  samples:
    module: ../stages/maps/samples.ts
    each: campaign.flights
    # The paper's method takes a calibrated flight in one of its planes.
    unless: [item.component, campaign.transmitter.power, campaign.transmitter.gain, params.method!=sky]
    inputs:
      flight: item
      log: log
      optical: optical
      comb: comb
      lab: lab?
      transmitter: campaign.transmitter
      cable: campaign.receiver.cable
      latitude_deg: campaign.site.latitude_deg
      altitude_m: campaign.site.altitude_m
      bearing_deg: campaign.antenna.bearing_deg
      reference_height_m: campaign.antenna.reference_height_m
      position: campaign.antenna.position
      barometer_pa_per_m: campaign.drone.barometer_pa_per_m
      background: campaign.receiver.background
      chop_period_s: campaign.transmitter.chop_period_s
      time_zone: campaign.receiver.time_zone
      trace: campaign.receiver.trace
      level_offset_db: campaign.receiver.level_offset_db
      time_from: campaign.receiver.time_from
      datasets: campaign.receiver.datasets
      index: campaign.receiver.index
      date_order: campaign.date_order
    params: [ingest, corrections, cuts, maps]

  simulate-samples:
    module: ../stages/maps/simulate-samples.ts
    each: campaign.flights
    when: [campaign.antenna.model, campaign.site.ground]
    inputs:
      flight: samples
      antenna: campaign.antenna
      comb: comb
      permittivity: campaign.site.ground.permittivity
      conductivity_s_per_m: campaign.site.ground.conductivity_s_per_m
    params: [solver]

  map:
    module: ../stages/maps/map.ts
    inputs: { flights: samples, simulated: simulate-samples?, bearing_deg: campaign.antenna.bearing_deg }
    params: [maps, uncertainties, global_uncertainties]

  sample-tables:
    module: ../stages/maps/sample-tables.ts
    inputs: { flights: samples, maps: map, simulated: simulate-samples? }

  figure-map:
    module: ../stages/maps/figures/map.ts
    inputs: { about: about, maps: map }
    params: [figures]

  figure-map-cuts:
    module: ../stages/maps/figures/cuts.ts
    inputs: { about: about, maps: map }
    params: [figures]

  figure-map-levels:
    module: ../stages/maps/figures/levels.ts
    inputs: { about: about, flights: samples }
    params: [figures]

  figure-map-track:
    module: ../stages/maps/figures/track.ts
    inputs:
      about: about
      flights: samples
      bearing_deg: campaign.antenna.bearing_deg
      reference_height_m: campaign.antenna.reference_height_m

  report:
    inputs:
      maps: map?
      figure-map: figure-map?
      figure-map-cuts: figure-map-cuts?
      figure-map-levels: figure-map-levels?
      figure-map-track: figure-map-track?
