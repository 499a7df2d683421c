// A scenario from the user's own campaign.yaml, which need not have any flights yet.
import { statSync } from "node:fs";
import { join } from "node:path";
import campaignSchema from "../../schemas/campaign.ts";
import lab from "../../stages/campaign/lab.ts";
import { deckOf, loadAntenna } from "../../stages/model/antenna.ts";
import { InputError, type InputFile, type Warn } from "../common/input.ts";
import { type Infer, keysOf, list, type ObjectSchema, object, type Schema } from "../common/schema.ts";
import { decodeText } from "../common/text.ts";
import { Snapshot } from "../engine/cache/snapshot.ts";
import { readOrExplain } from "../engine/graph/missing-file.ts";
import { checkSource } from "../engine/graph/sources.ts";
import { splitSource } from "../engine/graph/views.ts";
import { parseYamlFile } from "../engine/graph/yaml-file.ts";
import { valueAt } from "../engine/json.ts";
import { mapFiles } from "../engine/task.ts";
import { fromSiteFrame, type Site } from "../physics/geodesy.ts";
import { measuredEquipment } from "../rehearsal/equipment.ts";
import { PAPER_SCENARIO, type Scenario } from "../rehearsal/scenario.ts";
import { withNotices } from "./notices.ts";

/** A block of the campaign, with those of its optional keys that a rehearsal needs. */
const needing = <P extends Record<string, Schema>, const K extends keyof P & string>(
  block: { properties: P },
  ...names: K[]
): ObjectSchema<Pick<P, K>, P> => object(keysOf(block, ...names), block.properties);

const { site, antenna, transmitter, receiver } = campaignSchema.properties;
const plannedAntenna = needing(antenna, "model", "bearing_deg");
const planned = {
  site: needing(site, "latitude_deg", "longitude_deg", "magnetic_field", "ground"),
  transmitter: needing(transmitter, "power", "gain"),
};
const plannedSchema = object({ ...planned, antenna: plannedAntenna }, { receiver });
const severalSchema = object({ ...planned, antennas: list(plannedAntenna, { minItems: 1 }) }, { receiver });

type Planned = Infer<typeof plannedSchema>;

/** The flights go around the antenna's own foot. */
function siteOf({ site, antenna: { position } }: Planned): Site {
  const origin = { latitudeDeg: site.latitude_deg, longitudeDeg: site.longitude_deg, altitudeM: site.altitude_m ?? 0 };
  if (!position) return origin;
  return {
    ...fromSiteFrame(origin, position.east_m, position.north_m),
    altitudeM: origin.altitudeM + (position.up_m ?? 0),
  };
}

async function scenarioOf(
  spec: Planned,
  backgroundDbm: number,
  symbols: Record<string, number>,
  warn: Warn,
): Promise<Scenario> {
  const { lines } = (
    await lab.run({
      inputs: { transmitter: spec.transmitter, cable: spec.receiver?.cable },
      params: {},
      programs: {},
      warn,
    })
  ).value;
  const linesMhz = lines.map((line) => line.frequencyMhz);
  if (lines.length < 2)
    throw new InputError({
      file: spec.transmitter.power,
      message: "a rehearsal needs two comb lines.",
      remedy: "Add a row.",
    });
  const { amplifier, line, balunRatio, referenceHeightM } = loadAntenna(spec.antenna, linesMhz, warn, symbols);
  const { ground, magnetic_field } = spec.site;
  return {
    ...PAPER_SCENARIO,
    site: siteOf(spec),
    declinationDeg: magnetic_field.declination_deg,
    inclinationDeg: magnetic_field.inclination_deg,
    permittivity: ground.permittivity,
    permittivityRange: ground.permittivity_range,
    conductivitySPerM: ground.conductivity_s_per_m,
    deck: decodeText(deckOf(spec.antenna.model).bytes),
    departure: { scale: 1, liftM: 0, permittivity: ground.permittivity, rippleDb: 0, symbols },
    bearingDeg: spec.antenna.bearing_deg,
    belowDroneM: spec.transmitter.below_drone_m ?? 0,
    referenceHeightM,
    balunRatio,
    line,
    linesMhz,
    equipment: measuredEquipment(lines, amplifier, backgroundDbm),
    optical: "track",
  };
}

export async function scenarioLike(
  path: string,
  backgroundDbm: number,
  symbols: Record<string, number>,
): Promise<Scenario> {
  const file = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? join(path, "campaign.yaml") : path;
  const snapshot = new Snapshot();
  const yaml = parseYamlFile(file, readOrExplain(file, {}, snapshot));
  const several = valueAt(yaml.value, ["antennas"]) !== undefined;
  const schema = { ...(several ? severalSchema : plannedSchema), additionalProperties: true };
  const [first, ...others] = splitSource(checkSource(file, yaml, schema, snapshot), {
    source: "campaign",
    list: "antennas",
    entry: "antenna",
  });
  const paths = new Map<InputFile | undefined, string>();
  const spec = mapFiles(first.source.resolved, ({ $path, name }) => {
    const opened = { name, bytes: snapshot.read($path) };
    paths.set(opened, $path);
    return opened;
  }) as Planned;
  return withNotices(
    (warn) => {
      if (others.length > 0)
        warn({
          message: `only the first antenna, "${first.id}", is rehearsed, and the missions keep clear of it alone.`,
          remedy: "Check them against the others on your ground station's map.",
        });
      return scenarioOf(spec, backgroundDbm, symbols, warn);
    },
    (source) => paths.get(source) ?? file,
  );
}
