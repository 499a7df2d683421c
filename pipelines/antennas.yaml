# yaml-language-server: $schema=../schemas/pipeline.schema.json
# A campaign with several antennas, as in docs/antennas.md.
repeat: { each: campaign.antennas, as: campaign.antenna }
