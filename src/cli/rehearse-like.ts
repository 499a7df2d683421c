// A scenario from the user's own campaign.yaml, which need not have any flights yet.
import { statSync } from "node:fs";
import { join } from "node:path";
import campaignSchema from "../../schemas/campaign.ts";
import lab from "../../stages/campaign/lab.ts";
import { deckOf, loadAntenna } from "../../stages/model/antenna.ts";
import { InputError, type InputFile, isInputError, type Notice } from "../common/input.ts";
import { type Infer, keysOf, type ObjectSchema, object, type Schema } from "../common/schema.ts";
import { decodeText } from "../common/text.ts";
import { Snapshot } from "../engine/cache/snapshot.ts";
import { readOrExplain } from "../engine/graph/missing-file.ts";
import { checkSource } from "../engine/graph/sources.ts";
import { parseYamlFile } from "../engine/graph/yaml-file.ts";
import { type Problem, ProblemError } from "../engine/problem.ts";
import { mapFiles } from "../engine/task.ts";
import { measuredEquipment } from "../rehearsal/equipment.ts";
import { PAPER_SCENARIO, type Scenario } from "../rehearsal/scenario.ts";
import { formatProblem } from "./messages.ts";

/** A block of the campaign, with those of its optional keys that a rehearsal needs. */
const needing = <P extends Record<string, Schema>, const K extends keyof P & string>(
  block: { properties: P },
  ...names: K[]
): ObjectSchema<Pick<P, K>, P> => object(keysOf(block, ...names), block.properties);

const { site, antenna, transmitter, receiver } = campaignSchema.properties;
const plannedSchema = object(
  {
    site: needing(site, "latitude_deg", "longitude_deg", "magnetic_field", "ground"),
    antenna: needing(antenna, "model", "bearing_deg"),
    transmitter: needing(transmitter, "power", "gain"),
  },
  { receiver },
);

export async function scenarioLike(
  path: string,
  backgroundDbm: number,
  symbols: Record<string, number>,
): Promise<Scenario> {
  const file = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? join(path, "campaign.yaml") : path;
  const snapshot = new Snapshot();
  const yaml = parseYamlFile(file, readOrExplain(file, {}, snapshot));
  const paths = new Map<InputFile | undefined, string>();
  const spec = mapFiles(
    checkSource(file, yaml, { ...plannedSchema, additionalProperties: true }, snapshot).resolved,
    ({ $path, name }) => {
      const opened = { name, bytes: snapshot.read($path) };
      paths.set(opened, $path);
      return opened;
    },
  ) as Infer<typeof plannedSchema>;
  const placed = ({ file: source, line, message, remedy }: Notice): Problem => ({
    file: paths.get(source) ?? file,
    line,
    message,
    remedy,
  });
  const warn = (notice: Notice): void => console.error(formatProblem(placed(notice), "warning:"));
  try {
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
      site: {
        latitudeDeg: spec.site.latitude_deg,
        longitudeDeg: spec.site.longitude_deg,
        altitudeM: spec.site.altitude_m ?? 0,
      },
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
  } catch (error) {
    throw isInputError(error) ? new ProblemError([placed(error.notice)]) : error;
  }
}
