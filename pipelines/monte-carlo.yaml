# yaml-language-server: $schema=../schemas/pipeline.schema.json
# Uncertainty bands by Monte Carlo, as in docs/monte-carlo.md.
params:
  monte_carlo: { draws: 0, tasks: 2, seed: 1, analyzer: per-campaign } # 1000 draws switch it on

stages:
  draws:
    module: ../stages/monte-carlo/draws.ts
    each: params.monte_carlo.tasks
    when: params.monte_carlo.draws!=0
    inputs:
      share: item
      corrected: correct
      binned: bin
      measured: combine
      comb: comb
      bearing_deg: campaign.antenna.bearing_deg
    params: [monte_carlo, bins, uncertainties, global_uncertainties]

  monte-carlo:
    module: ../stages/monte-carlo/monte-carlo.ts
    inputs: { shares: draws, measured: combine, sky: propagate, magnetic_field: campaign.site.magnetic_field }
    params: [monte_carlo, summaries, sky_map]

  report:
    inputs:
      monte_carlo: monte-carlo?
