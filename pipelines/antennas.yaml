# yaml-language-server: $schema=../schemas/pipeline.schema.json
# A campaign with several antennas, as in docs/antennas.md.
repeat: { each: campaign.antennas, as: campaign.antenna }

# An input named antennas.x is gathered from every antenna, and its stage runs once.
stages:
  antenna-recordings:
    module: ../stages/antennas/recordings.ts
    when: campaign.antennas
    inputs: { antennas.flights: campaign.flights, antennas.receiver: campaign.receiver }

  station:
    module: ../stages/antennas/station.ts
    when: campaign.antennas | campaign.station
    inputs:
      ids: campaign.station
      antennas.calibration: ratio?
      antennas.simulated: simulate?
      antennas.extremes: simulate-ground?
      antennas.bearing_deg: campaign.antenna.bearing_deg
      antennas.position: campaign.antenna.position
      antennas.reference_height_m: campaign.antenna.reference_height_m

  figure-antenna-maps:
    module: ../stages/antennas/figures/maps.ts
    when: campaign.antennas
    inputs: { about: about, antennas.maps: map }
    params: [figures]

  figure-antenna-beams:
    module: ../stages/antennas/figures/beams.ts
    when: campaign.antennas
    inputs: { about: about, antennas.maps: map }
    params: [figures]

  figure-antenna-patterns:
    module: ../stages/antennas/figures/patterns.ts
    when: campaign.antennas
    inputs: { about: about, comb: comb, antennas.calibration: ratio }
    params: [figures]

  report:
    inputs: { antenna: campaign.antenna.id }

  comparison:
    module: ../stages/antennas/comparison.ts
    when: campaign.antennas
    inputs:
      about: about
      station: station?
      recordings: antenna-recordings?
      provenance: provenance
      antennas.report: report?
      antennas.summary: summary?
      antennas.bearing_deg: campaign.antenna.bearing_deg
      antennas.position: campaign.antenna.position
      figure-antenna-maps: figure-antenna-maps?
      figure-antenna-beams: figure-antenna-beams?
      figure-antenna-patterns: figure-antenna-patterns?
