/**
 * The keys of campaign.yaml, by block, that a pipeline may leave unread. Studies have always been free to ignore these.
 * Any other key is refused unless a stage reads it. Add nothing here: an older pipeline would ignore it in silence.
 */
export const MAY_BE_UNREAD = {
  "": "format site antenna transmitter flights title synthetic date_order drone receiver log_at_rest events",
  site: "latitude_deg longitude_deg altitude_m magnetic_field ground",
  "site.magnetic_field": "declination_deg inclination_deg",
  "site.ground": "permittivity conductivity_s_per_m permittivity_range",
  antenna: "id model bearing_deg reference_height_m amplifier balun_ratio feed_line",
  "antenna.feed_line": "length_m impedance_ohm velocity_factor loss_db_per_100m",
  transmitter: "power gain below_drone_m drone_influence gain_column",
  flights:
    "id component log sweeps start_utc end_utc log_columns background optical_track cameras dgps_track temperature_c pressure_hpa launch_height_m clock_offset_s",
  "flights.log_columns":
    "time latitude longitude height height_unit height_from date time_format time_zone yaw pitch roll angle_unit yaw_from pitch_positive roll_positive",
  "flights.cameras": "id east_m north_m up_m width_px height_px landmarks pictures pixels clock_offset_s",
  drone: "barometer_pa_per_m",
  receiver: "cable time_zone trace level_offset_db time_from",
  events: "id zenith_deg azimuth_deg stations traces footprint",
  "events.footprint": "c0 c1_m c2_m c3_m c4_per_m",
};
