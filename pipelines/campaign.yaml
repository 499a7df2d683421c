# yaml-language-server: $schema=../schemas/pipeline.schema.json
# What the campaign is, its frequencies, and its equipment's calibrations and uncertainties.
params:
  # The defaults describe the equipment of JINST 12 (2017) T10005. State your own in campaign.yaml.
  # These differ from flight to flight, so more flights reduce them.
  # A campaign with differential GPS or a log at rest measures the first two itself.
  uncertainties:
    horizontal_position_m: { systematic: 1, statistical: 0.6 }
    height_m: { systematic: 0.06, statistical: 0.33 }
    attitude_deg: { systematic: 1, statistical: 1 }
    source_output_db: { systematic: 0.25, statistical: 0.2 }
    amplifier_temperature_db: { systematic: 0.1, statistical: 0.1 }
    bearing_deg: 1
    uneven_ground_m: 0.03
    drone_influence_db: 0.005
    received_power_db: 0.5

  # All flights share these.
  global_uncertainties:
    injected_power_db: [0.5, 0.24]
    transmitter_gain_db: 0.5
    cable_db: 0.04

stages:
  about:
    module: ../stages/campaign/about.ts
    inputs: { title: campaign.title, synthetic: campaign.synthetic }

  comb:
    module: ../stages/campaign/comb.ts
    inputs:
      power: campaign.transmitter.power
      frequencies_mhz: campaign.transmitter.frequencies_mhz
      band: campaign.transmitter.band

  lab:
    module: ../stages/campaign/lab.ts
    when: [campaign.transmitter.power, campaign.transmitter.gain]
    inputs: { transmitter: campaign.transmitter, cable: campaign.receiver.cable, flights: campaign.flights, comb: comb }
