# yaml-language-server: $schema=../schemas/pipeline.schema.json
# The paper's tables and figures.
params:
  summaries: { phi_max_zenith_deg: 85, theta_max_zenith_deg: 65 }

  # An empty list of flights stands for the first of each component.
  tables: { flights: [], frequency_mhz: 55, zenith_deg: 42.5 }

  figures: { flights: [], frequency_mhz: 55, panel_frequencies_mhz: [35, 55, 75] }

  sky_figure: { max_zenith_deg: 80 }

stages:
  effects:
    module: ../stages/paper/effects.ts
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
      position: campaign.antenna.position
      below_drone_m: campaign.transmitter.below_drone_m
      transmitter: campaign.transmitter
      barometer_pa_per_m: campaign.drone.barometer_pa_per_m
      cable: item.cable
      drone_influence: item.drone_influence
    params: [corrections, cuts, ingest, tables, bins]

  heights:
    module: ../stages/paper/heights.ts
    each: campaign.flights
    inputs: *flight
    params: [corrections, cuts, ingest]

  tables:
    module: ../stages/paper/tables.ts
    inputs: { effects: effects, flights: bin, comb: comb, about: about }
    params: [tables, bins, global_uncertainties]

  summary:
    module: ../stages/paper/summary.ts
    inputs: { about: about, measured: combine, calibration: ratio?, sky: propagate?, showers: event? }
    params: [summaries, sky_map]

  figure-01:
    module: ../stages/paper/figures/01-antenna.ts
    when: campaign.antenna.model
    inputs: { about: about, antenna: campaign.antenna }
    params: [solver]

  figure-02:
    module: ../stages/paper/figures/02-setup.ts
    inputs:
      about: about
      flights: correct
      opticals: optical
      position: campaign.antenna.position
      bearing_deg: campaign.antenna.bearing_deg
      reference_height_m: campaign.antenna.reference_height_m
    params: [figures]

  figure-03:
    module: ../stages/paper/figures/03-samples.ts
    inputs: { about: about, flights: correct, comb: comb }
    params: [figures]

  figure-04:
    module: ../stages/paper/figures/04-height.ts
    inputs: { about: about, flights: heights }
    params: [figures]

  figure-05:
    module: ../stages/paper/figures/05-dgps.ts
    inputs: { about: about, checks: dgps }

  figure-06:
    module: ../stages/paper/figures/06-scatter.ts
    inputs: { about: about, rest: rest, checks: dgps }

  figure-07:
    module: ../stages/paper/figures/07-ground.ts
    inputs:
      about: about
      nominal: scan-nominal
      conductivities: scan-conductivity
      permittivities: scan-permittivity
    params: [figures]

  figure-08:
    module: ../stages/paper/figures/08-phi.ts
    inputs: { about: about, flights: bin, measured: combine, calibration: ratio?, comb: comb }
    params: [figures]

  figure-09:
    module: ../stages/paper/figures/09-phi-uncertainty.ts
    inputs: { about: about, measured: combine }
    params: [bins, summaries]

  figure-10:
    module: ../stages/paper/figures/10-phi-ratio.ts
    inputs: { about: about, measured: combine, calibration: ratio }
    params: [ratio_bins]

  figure-11:
    module: ../stages/paper/figures/11-theta.ts
    inputs: { about: about, measured: combine, calibration: ratio?, comb: comb }
    params: [figures, summaries]

  figure-12:
    module: ../stages/paper/figures/12-theta-uncertainty.ts
    inputs: { about: about, measured: combine }
    params: [bins, summaries]

  figure-13:
    module: ../stages/paper/figures/13-theta-ratio.ts
    inputs: { about: about, measured: combine, calibration: ratio }
    params: [ratio_bins]

  figure-14:
    module: ../stages/paper/figures/14-event.ts
    when: [campaign.antenna.model, campaign.site.ground, campaign.site.magnetic_field]
    inputs: { about: about, showers: event }

  figure-15:
    module: ../stages/paper/figures/15-sky.ts
    inputs: { about: about, sky: propagate }
    params: [sky_map, sky_figure]

  report:
    inputs:
      summary: summary?
      tables: tables?
      figure-01: figure-01?
      figure-02: figure-02?
      figure-03: figure-03?
      figure-04: figure-04?
      figure-05: figure-05?
      figure-06: figure-06?
      figure-07: figure-07?
      figure-08: figure-08?
      figure-09: figure-09?
      figure-10: figure-10?
      figure-11: figure-11?
      figure-12: figure-12?
      figure-13: figure-13?
      figure-14: figure-14?
      figure-15: figure-15?
