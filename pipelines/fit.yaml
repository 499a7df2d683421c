# yaml-language-server: $schema=../schemas/pipeline.schema.json
# method: fitted, as in docs/fit.md.
params:
  # Each free parameter with its bounds. A symbol of the deck joins in as `symbols: { LEN: [1.9, 2.1] }`.
  fit:
    free: { scale: [0.85, 1.15], lift_m: [-0.5, 0.5], permittivity: [1, 30] }
    symbols: {}
    outlier_sigmas: 3

stages:
  fit:
    module: ../stages/fit/fit.ts
    when: [params.method=fitted, campaign.antenna.model, campaign.site.ground]
    inputs:
      flights: correct
      binned: bin
      antenna: campaign.antenna
      comb: comb
      permittivity: campaign.site.ground.permittivity
      conductivity_s_per_m: campaign.site.ground.conductivity_s_per_m
    params: [method, fit, solver, pattern, setup, ratio, ratio_bins, checks]

  figure-fit:
    module: ../stages/fit/figure.ts
    inputs: { about: about, fit: fit, calibration: ratio, simulated: simulate }
    params: [figures]

  report:
    inputs:
      fit: fit?
      figure-fit: figure-fit?
