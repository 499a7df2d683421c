import { combSchema } from "../../schemas/measurement.ts";
import { bandSchema, frequenciesSchema } from "../../schemas/transmitter.ts";
import { InputError } from "../../src/common/input.ts";
import { file, type Infer, object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { readCurve } from "../../src/formats/lab-tables.ts";
import { sortedUnique, steps } from "../../src/numerics/interpolate.ts";

const MAX_CHANNELS = 4096;

function channelCentresMhz({ from_mhz, to_mhz, channel_mhz }: Infer<typeof bandSchema>): number[] {
  const count = Math.floor((to_mhz - from_mhz) / channel_mhz + 1e-9);
  if (count >= 1 && count <= MAX_CHANNELS)
    return steps(from_mhz + channel_mhz / 2, to_mhz - channel_mhz / 2, channel_mhz);
  throw new InputError({
    key: "band",
    message: `the band holds ${Math.max(0, count)} channels of ${channel_mhz} MHz.`,
    remedy: `It needs 1 to ${MAX_CHANNELS}. Check that all three values are in MHz, and that to_mhz is the higher edge.`,
  });
}

/** The frequencies alone, so that a new power calibration reruns neither ingest nor simulate. */
export default defineStage({
  inputs: object(
    {},
    { power: file("The transmitter's power table."), frequencies_mhz: frequenciesSchema, band: bandSchema },
  ),
  params: object({}),
  result: combSchema,
  run({ inputs: { power, frequencies_mhz, band }, warn }) {
    if (band && frequencies_mhz)
      throw new InputError({
        key: "band",
        message: "the transmitter has both a band and lines.",
        remedy: "Keep either band or frequencies_mhz.",
      });
    if (band) return { value: { frequenciesMhz: channelCentresMhz(band), channelMhz: band.channel_mhz } };
    if (frequencies_mhz) return { value: { frequenciesMhz: sortedUnique(frequencies_mhz) } };
    if (power) return { value: { frequenciesMhz: readCurve(power, "power_dbm", { warn }).frequenciesMhz } };
    throw new InputError({
      key: "power",
      message: "the transmitter's frequencies are not given.",
      remedy: "Give transmitter.frequencies_mhz, a band, or a power table.",
    });
  },
});
