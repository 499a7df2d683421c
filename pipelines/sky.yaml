# yaml-language-server: $schema=../schemas/pipeline.schema.json
# method: sky, as in docs/sky.md. The stage `ratio` publishes its pattern.
params:
  sky: { tasks: 16, max_modes: 400, clock_s: 1 }

stages:
  sky-search:
    module: ../stages/sky/search.ts
    each: params.sky.tasks
    when: [params.method=auto | params.method=sky, campaign.antenna.model, campaign.site.ground]
    inputs:
      task: item
      flights: samples
      comb: comb
      antenna: campaign.antenna
      bearing_deg: campaign.antenna.bearing_deg
      position: campaign.antenna.position
      permittivity: campaign.site.ground.permittivity
      conductivity_s_per_m: campaign.site.ground.conductivity_s_per_m
    params: [sky, solver, uncertainties]

  sky-offsets:
    module: ../stages/sky/offsets.ts
    inputs: { antennas.searches: sky-search }
    params: [sky, uncertainties]

  sky-line:
    module: ../stages/sky/line.ts
    each: params.sky.tasks
    inputs:
      search: sky-search
      offsets: sky-offsets
      flights: samples
      comb: comb
      antenna: campaign.antenna
      bearing_deg: campaign.antenna.bearing_deg
      position: campaign.antenna.position
      permittivity: campaign.site.ground.permittivity
      conductivity_s_per_m: campaign.site.ground.conductivity_s_per_m
    params: [sky, solver, uncertainties, pattern]

  sky:
    module: ../stages/sky/sky.ts
    inputs: { tasks: sky-line, flights: samples, inPlanes: bin?, simulated: simulate, antenna: campaign.antenna }
    params: [uncertainties, global_uncertainties]

  figure-sky:
    module: ../stages/sky/figures/pattern.ts
    inputs: { about: about, sky: sky, tasks: sky-line, simulated: simulate, bearing_deg: campaign.antenna.bearing_deg }
    params: [figures]

  figure-sky-residuals:
    module: ../stages/sky/figures/residuals.ts
    inputs: { about: about, tasks: sky-line, offsets: sky-offsets, flights: samples }
    params: [figures]

  report:
    inputs:
      figure-sky: figure-sky?
      figure-sky-residuals: figure-sky-residuals?
