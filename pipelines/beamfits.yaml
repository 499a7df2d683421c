# yaml-language-server: $schema=../schemas/pipeline.schema.json
# Beams for pyuvdata, as in docs/beamfits.md.
stages:
  beamfits:
    module: ../stages/exports/beamfits.ts
    inputs: { calibration: ratio, about: about, bearing_deg: campaign.antenna.bearing_deg, id: campaign.antenna.id }

  crossed-beamfits:
    module: ../stages/exports/crossed-beamfits.ts
    when: campaign.antenna.id
    inputs: { about: about, antennas.calibration: ratio, antennas.bearing_deg: campaign.antenna.bearing_deg }

  map-beamfits:
    module: ../stages/exports/map-beamfits.ts
    inputs: { maps: map, about: about, id: campaign.antenna.id }
