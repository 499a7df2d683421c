# yaml-language-server: $schema=../schemas/pipeline.schema.json
# How the antenna's model is solved and sampled. docs/solver.md has the details.
params:
  solver:
    backend: auto # or builtin, or nec2c; see docs/solver.md
    symbols: {} # values for the deck's SY symbols, such as { height: 2.1 }

  pattern: { frequency_step_mhz: 1, zenith_step_deg: 5, azimuth_step_deg: 10 }

  setup:
    ranges_m: [5, 10, 15, 20, 25, 30.3, 37, 47, 65, 110]

stages:
  simulate-ground:
    module: ../stages/model/simulate-ground.ts
    each: campaign.site.ground.permittivity_range
    when: [campaign.antenna.model, campaign.site.ground]
    inputs:
      antenna: campaign.antenna
      comb: comb
      permittivity: item
      conductivity_s_per_m: campaign.site.ground.conductivity_s_per_m
    params: [solver, pattern]
