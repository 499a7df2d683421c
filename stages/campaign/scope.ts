import { isDeepStrictEqual } from "node:util";
import campaignSchema, {
  antennaSchema,
  flightSchema,
  receiverSchema,
  siteSchema,
  transmitterSchema,
} from "../../schemas/campaign.ts";
import { globalUncertaintiesParams, uncertaintiesParams } from "../../schemas/params.ts";
import { type Lack, scopeSchema } from "../../schemas/scope.ts";
import { type Infer, keysOf, list, object, part } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { PAPER_DEFAULTS } from "./paper-defaults.ts";

const surveyedSchema = part(
  {
    site: part({}, keysOf(siteSchema, "ground", "magnetic_field")),
    transmitter: part({}, keysOf(transmitterSchema, "power", "gain", "below_drone_m")),
    flights: list(part({}, keysOf(flightSchema, "component", "dipole", "cable"))),
  },
  {
    antenna: part(
      {},
      keysOf(antennaSchema, "model", "bearing_deg", "reference_height_m", "amplifier", "balun_ratio", "feed_line"),
    ),
    receiver: part({}, keysOf(receiverSchema, "cable")),
    ...keysOf(campaignSchema, "synthetic", "uncertainties", "global_uncertainties"),
  },
);
type Campaign = Infer<typeof surveyedSchema>;

/** Nothing if every one of these inputs is there. */
function lackOf(lack: string, inputs: Record<string, unknown>): Lack[] {
  const missing = Object.keys(inputs).filter((name) => inputs[name] === undefined);
  return missing.length > 0 ? [{ lack, needs: missing.join(", ") }] : [];
}

const every = (holds: boolean): true | undefined => holds || undefined;

function leftOut({ site, transmitter, antenna, flights }: Campaign): Lack[] {
  const calibration = { "transmitter.power": transmitter.power, "transmitter.gain": transmitter.gain };
  const oriented = every(flights.some(({ component, dipole }) => component ?? dipole));
  const model = { "antenna.model": antenna?.model, "site.ground": site.ground, "each flight's dipole": oriented };
  return [
    ...lackOf("levels in metres, so all results are RELATIVE", calibration),
    ...lackOf("the comparison with a simulation, and the pattern with its phases", model),
    ...lackOf("exports, air showers and the fluence map", { ...calibration, ...model }),
    ...(antenna?.model
      ? lackOf("air showers and the fluence map", { "site.magnetic_field": site.magnetic_field })
      : []),
  ];
}

function assumed({ transmitter, antenna = {}, receiver, flights }: Campaign): Lack[] {
  const calibrated = transmitter.power && transmitter.gain;
  const cable = receiver?.cable ?? every(flights.every((flight) => flight.cable));
  return [
    ...lackOf("the antenna's +x points east", { "antenna.bearing_deg": antenna.bearing_deg }),
    ...lackOf("ranges and angles count from the ground", { "antenna.reference_height_m": antenna.reference_height_m }),
    ...lackOf("the transmitter is where the log puts the drone", {
      "transmitter.below_drone_m": transmitter.below_drone_m,
    }),
    ...(calibrated ? lackOf("no cable loss: levels are those at the receiver", { "receiver.cable": cable }) : []),
    ...(antenna.model
      ? lackOf("a plain 50 Ω read-out in the simulation: its level and phases lack what is not given", {
          "antenna.amplifier": antenna.amplifier,
          "antenna.feed_line": antenna.feed_line,
          "antenna.balun_ratio": antenna.balun_ratio,
        })
      : []),
  ];
}

const paramsSchema = object({ uncertainties: uncertaintiesParams, global_uncertainties: globalUncertaintiesParams });

/** The uncertainties that neither the campaign nor the study has touched. A relative result has no use for the global ones. */
function untouched(campaign: Campaign, params: Infer<typeof paramsSchema>): string[] {
  const calibrated = campaign.transmitter.power && campaign.transmitter.gain;
  return (["uncertainties", ...(calibrated ? ["global_uncertainties" as const] : [])] as const).flatMap((block) => {
    const [used, stated]: Record<string, unknown>[] = [params[block], campaign[block] ?? {}];
    return Object.entries(PAPER_DEFAULTS[block]).flatMap(([name, value]) =>
      !(name in stated) && isDeepStrictEqual(used[name], value) ? name : [],
    );
  });
}

/** Says what the campaign's inputs leave out or leave to an assumption, and which input would mend that. */
export default defineStage({
  inputs: object({ campaign: surveyedSchema }),
  params: paramsSchema,
  result: scopeSchema,
  run({ inputs: { campaign }, params, warn }) {
    const defaults = campaign.synthetic ? [] : untouched(campaign, params);
    if (defaults.length > 0) {
      warn({
        key: "campaign.uncertainties",
        message: `these uncertainties are still those of Auger's equipment, with cameras that corrected its GPS: ${defaults.join(", ")}.`,
        remedy:
          "State your own under uncertainties and global_uncertainties in campaign.yaml. Plain GPS is off by metres.",
      });
    }
    const value = { leftOut: leftOut(campaign), assumed: assumed(campaign) };
    const headlines = [
      ...value.leftOut.map(({ lack, needs }) => ({ label: "Left out", text: `${lack} (needs ${needs})` })),
      ...value.assumed.map(({ lack, needs }) => ({ label: "Assumed", text: `${lack} (give ${needs})` })),
    ];
    return { value, headlines };
  },
});
