# yaml-language-server: $schema=../schemas/pipeline.schema.json
# Air showers, unfolded with the simulated and with the calibrated pattern.
params:
  events: { half_window_ns: 150, station_scatter_rel: 0.05 }

stages:
  event:
    module: ../stages/events/event.ts
    each: campaign.events
    when: campaign.site.magnetic_field
    inputs:
      event: item
      calibration: ratio
      station: station?
      simulated: simulate
      bearing_deg: campaign.antenna.bearing_deg
      magnetic_field: campaign.site.magnetic_field
    params: [events]

  events:
    module: ../stages/events/events.ts
    inputs: { showers: event }
