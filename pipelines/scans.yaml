# yaml-language-server: $schema=../schemas/pipeline.schema.json
# How the simulation changes with range, ground and surroundings.
params:
  # Each value is a task of its own. What is not scanned stays as in the campaign.
  scans:
    nominal_range_m: 30.3
    range_m: [25, 40, 50]
    conductivity_s_per_m: [0.0005, 0.005]
    permittivity: [2, 10]
    boxes:
      - { id: electronics, length_m: 0.6, width_m: 0.4, height_m: 0.4, above_ground_m: 0.7 }
    symbols: [] # such as [{ id: higher, set: { height: 2.2 } }]
    refinement: [] # [3] splits each segment in three, as a convergence check

stages:
  scan-nominal:
    module: ../stages/scans/scan.ts
    when: [campaign.antenna.model, campaign.site.ground]
    inputs: &scan
      antenna: campaign.antenna
      comb: comb
      permittivity: campaign.site.ground.permittivity
      conductivity_s_per_m: campaign.site.ground.conductivity_s_per_m
      range_m: params.scans.nominal_range_m
    params: [solver]

  scan-range:
    module: ../stages/scans/scan.ts
    each: params.scans.range_m
    when: [campaign.antenna.model, campaign.site.ground]
    inputs: { <<: *scan, range_m: item }
    params: [solver]

  scan-conductivity:
    module: ../stages/scans/scan.ts
    each: params.scans.conductivity_s_per_m
    when: [campaign.antenna.model, campaign.site.ground]
    inputs: { <<: *scan, conductivity_s_per_m: item }
    params: [solver]

  scan-permittivity:
    module: ../stages/scans/scan.ts
    each: params.scans.permittivity
    when: [campaign.antenna.model, campaign.site.ground]
    inputs: { <<: *scan, permittivity: item }
    params: [solver]

  scan-box:
    module: ../stages/scans/scan.ts
    each: params.scans.boxes
    when: [campaign.antenna.model, campaign.site.ground]
    inputs: { <<: *scan, box: item }
    params: [solver]

  scan-symbols:
    module: ../stages/scans/scan.ts
    each: params.scans.symbols
    when: [campaign.antenna.model, campaign.site.ground]
    inputs: { <<: *scan, variant: item }
    params: [solver]

  scan-refinement:
    module: ../stages/scans/scan.ts
    each: params.scans.refinement
    when: [campaign.antenna.model, campaign.site.ground]
    inputs: { <<: *scan, pieces: item }
    params: [solver]

  scans:
    module: ../stages/scans/scans.ts
    inputs:
      nominal: scan-nominal
      ranges: scan-range
      conductivities: scan-conductivity
      permittivities: scan-permittivity
      boxes: scan-box
      variants: scan-symbols
      refinements: scan-refinement
    params: [summaries]

  report:
    inputs:
      scans: scans?
