# yaml-language-server: $schema=../schemas/pipeline.schema.json
# Field checks, as in docs/checks.md.
params:
  checks:
    max_clock_error_s: 1.5
    max_level_db: 1.5
    max_bearing_error_deg: 6
    max_compression_db: 1
    interference_db: 3
    max_site_error_m: 7

stages:
  check-flight:
    module: ../stages/checks/check-flight.ts
    each: campaign.flights
    inputs: { logged: ingest, flight: correct, comb: comb, simulated: simulate? }
    params: [checks, ingest]

  checks:
    module: ../stages/checks/checks.ts
    inputs:
      each: check-flight?
      corrected: correct?
      binned: bin?
      placed: samples?
      simulated: simulate?
      bearing_deg: campaign.antenna.bearing_deg
    params: [checks]

  model-size:
    module: ../stages/checks/model-size.ts
    when: campaign.antenna.model
    inputs: { antenna: campaign.antenna }
    params: [solver]

  report:
    inputs:
      checks: checks?
