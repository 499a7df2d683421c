# yaml-language-server: $schema=../schemas/pipeline.schema.json
# report.html. Other topics add their figures to its inputs.
stages:
  scope:
    module: ../stages/campaign/scope.ts
    inputs: { campaign: campaign }
    params: [uncertainties, global_uncertainties]

  report:
    module: ../stages/report/report.ts
    inputs:
      about: about
      scope: scope
      opticals: optical
      flights: bin?
      calibration: ratio?
      simulated: simulate?
      provenance: provenance
