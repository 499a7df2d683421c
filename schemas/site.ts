// `site` in campaign.yaml.
import { type Infer, list, nonNegative, object, quantity, withDefault } from "../src/common/schema.ts";

export const latitudeSchema = quantity("Of the antenna's foot point, in degrees north (WGS84).", {
  minimum: -90,
  maximum: 90,
});
export const longitudeSchema = quantity("Of the antenna's foot point, in degrees east (WGS84).", {
  minimum: -180,
  maximum: 360,
});
export const permittivitySchema = quantity("The ground's relative permittivity.", { minimum: 1 });

export const magneticFieldSchema = object({
  declination_deg: quantity("From true north towards east.", { minimum: -180, maximum: 180 }),
  inclination_deg: quantity("Positive when the field points into the ground.", { minimum: -90, maximum: 90 }),
});

const groundSchema = object(
  { permittivity: permittivitySchema, conductivity_s_per_m: nonNegative("The ground's conductivity, in S/m.") },
  {
    permittivity_range: list(permittivitySchema, {
      minItems: 2,
      maxItems: 2,
      description: "The lowest and highest plausible permittivity. Without it, the sky map has no ground term.",
    }),
  },
);

export const siteSchema = object(
  { latitude_deg: latitudeSchema, longitude_deg: longitudeSchema },
  {
    altitude_m: withDefault(
      0,
      quantity("Of the antenna's foot point, in metres above sea level. Default: 0.", { minimum: -500, maximum: 9000 }),
    ),
    magnetic_field: magneticFieldSchema,
    ground: groundSchema,
  },
);

export type SiteSpec = Infer<typeof siteSchema>;
