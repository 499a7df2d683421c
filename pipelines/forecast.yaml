# yaml-language-server: $schema=../schemas/pipeline.schema.json
# What `rehearse --path` builds on its synthetic survey. No other build includes it.
extends: ../pipeline.yaml

stages:
  forecast:
    module: ../stages/sky/forecast.ts
    inputs:
      about: about
      flights: samples
      antenna: campaign.antenna
      comb: comb
      permittivity: campaign.site.ground.permittivity
      conductivity_s_per_m: campaign.site.ground.conductivity_s_per_m
      bearing_deg: campaign.antenna.bearing_deg
    params: [sky, solver, uncertainties, global_uncertainties]
