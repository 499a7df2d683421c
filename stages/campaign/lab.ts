import { flightSchema, transmitterSchema } from "../../schemas/campaign.ts";
import { combSchema, labSchema } from "../../schemas/measurement.ts";
import { InputError } from "../../src/common/input.ts";
import { file, keysOf, list, object, part } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { readGain } from "../../src/formats/gain-table.ts";
import { readCurve, requireCoverage } from "../../src/formats/lab-tables.ts";
import { interpolate } from "../../src/numerics/interpolate.ts";
import { dbmToW, wavelengthM } from "../../src/physics/constants.ts";
import { cableTransmissions, influences } from "./chain.ts";

/** The laboratory's calibrations at each comb line. */
export default defineStage({
  inputs: object(
    {
      transmitter: part(
        keysOf(transmitterSchema, "power", "gain"),
        keysOf(transmitterSchema, "gain_column", "drone_influence", "length_m"),
      ),
    },
    { cable: file("The read-out cable."), flights: list(part({}, keysOf(flightSchema, "cable"))), comb: combSchema },
  ),
  params: object({}),
  result: labSchema,
  run({ inputs: { transmitter, cable, flights = [{}], comb }, warn }) {
    const power = readCurve(transmitter.power, "power_dbm", { warn });
    const linesMhz = comb?.frequenciesMhz ?? power.frequenciesMhz;
    requireCoverage(transmitter.power, power, linesMhz);
    const gain = readGain(transmitter.gain, { warn, gainColumn: transmitter.gain_column });
    requireCoverage(transmitter.gain, gain, linesMhz);
    if (!cable && flights.some((flight) => !flight.cable)) {
      warn({
        key: "cable",
        message: "there is no receiver.cable, so no cable loss is corrected.",
        remedy: "Name the read-out cable's Touchstone file or table of losses.",
      });
    }
    const highestMhz = linesMhz[linesMhz.length - 1];
    if ((transmitter.length_m ?? 0) > wavelengthM(highestMhz)) {
      throw new InputError({
        key: "transmitter.length_m",
        message: `${transmitter.length_m} m is over a wavelength at ${highestMhz} MHz, where a dipole's beam splits.`,
        remedy: "Give the length from tip to tip in metres.",
      });
    }
    const transmissions = cableTransmissions(cable, linesMhz, warn);
    const influence = influences(transmitter.drone_influence, linesMhz, warn);
    const lines = linesMhz.map((frequencyMhz, i) => ({
      frequencyMhz,
      injectedW: dbmToW(interpolate(power.frequenciesMhz, power.levelsDb, frequencyMhz)),
      gainDbi: interpolate(gain.frequenciesMhz, gain.levelsDb, frequencyMhz),
      cableTransmission: transmissions[i],
      influence: influence[i],
      lengthM: transmitter.length_m,
    }));
    return { value: { lines } };
  },
});
