# yaml-language-server: $schema=../schemas/pipeline.schema.json
# The pattern for other programs, as in docs/exports.md.
stages:
  export:
    module: ../stages/exports/export.ts
    inputs:
      calibration: ratio
      about: about
      bearing_deg: campaign.antenna.bearing_deg
      antenna: campaign.antenna
      scope: scope?
      provenance: provenance
