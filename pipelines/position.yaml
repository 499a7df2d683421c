# yaml-language-server: $schema=../schemas/pipeline.schema.json
# Where the drone was: its log, cameras, differential GPS and the log at rest.
params:
  optical:
    min_contrast: 40 # grey levels below the sky
    spot_px: 48
    max_gap_s: 7
    max_miss_m: 1.5
    max_speed_m_per_s: 8

stages:
  log:
    module: ../stages/flights/log.ts
    each: campaign.flights
    inputs: { flight: item, site: campaign.site, date_order: campaign.date_order }
    params: [ingest]

  optical:
    module: ../stages/position/optical.ts
    each: campaign.flights
    inputs: { id: item.id, track: item.optical_track, cameras: item.cameras, date_order: campaign.date_order }
    params: [optical]

  dgps:
    module: ../stages/position/dgps.ts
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
      below_drone_m: campaign.transmitter.below_drone_m
      barometer_pa_per_m: campaign.drone.barometer_pa_per_m
      cable: item.cable
      drone_influence: item.drone_influence
      dgps_track: item.dgps_track
      date_order: campaign.date_order
    params: [corrections, cuts, ingest]

  rest:
    module: ../stages/position/rest.ts
    inputs: { log: campaign.log_at_rest, date_order: campaign.date_order }

  position:
    module: ../stages/position/position.ts
    inputs: { checks: dgps, rest: rest }
