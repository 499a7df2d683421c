import { transmitterSchema } from "../../schemas/campaign.ts";
import { labSchema } from "../../schemas/measurement.ts";
import type { InputFile, Warn } from "../../src/common/input.ts";
import { file, object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { readGain } from "../../src/formats/gain-table.ts";
import { readCurve, readInfluence, requireCoverage } from "../../src/formats/lab-tables.ts";
import { readTwoPort } from "../../src/formats/touchstone.ts";
import { abs2 } from "../../src/numerics/complex.ts";
import { blend, bracket, interpolate, sortedUnique } from "../../src/numerics/interpolate.ts";
import { dbmToW, powerToDb } from "../../src/physics/constants.ts";

function cableTransmissions(cable: InputFile | undefined, linesMhz: number[], warn: Warn): number[] {
  if (!cable) {
    warn({
      key: "cable",
      message: "there is no receiver.cable, so no cable loss is corrected.",
      remedy: "Name the read-out cable's Touchstone file or table of losses.",
    });
    return linesMhz.map(() => 1);
  }
  const network = readTwoPort(cable, { warn }, false);
  requireCoverage(cable, network, linesMhz);
  const transmissions = linesMhz.map((lineMhz) =>
    interpolate(
      network.frequenciesMhz,
      network.points.map(({ s21 }) => abs2(s21)),
      lineMhz,
    ),
  );
  const gainDb = powerToDb(Math.max(...transmissions));
  if (gainDb > 0.5) {
    warn({
      file: cable,
      message: `this cable amplifies, by up to ${gainDb.toFixed(1)} dB.`,
      remedy: "Check that it is not the amplifier's file.",
    });
  }
  return transmissions;
}

function influences(
  table: InputFile | undefined,
  linesMhz: number[],
  warn: Warn,
): { zenithsDeg: number[]; changesDb: number[] }[] {
  if (!table) return linesMhz.map(() => ({ zenithsDeg: [0], changesDb: [0] }));
  const influence = readInfluence(table, { warn });
  requireCoverage(table, influence, linesMhz);
  const { frequenciesMhz, cuts } = influence;
  const zenithsDeg = sortedUnique(cuts.flatMap((cut) => cut.zenithsDeg));
  return linesMhz.map((lineMhz) => ({
    zenithsDeg,
    changesDb: zenithsDeg.map((zenithDeg) =>
      blend(bracket(frequenciesMhz, lineMhz), (i) => interpolate(cuts[i].zenithsDeg, cuts[i].changesDb, zenithDeg)),
    ),
  }));
}

/** The laboratory's calibrations at each comb line. */
export default defineStage({
  inputs: object({ transmitter: transmitterSchema }, { cable: file("The read-out cable.") }),
  params: object({}),
  result: labSchema,
  run({ inputs: { transmitter, cable }, warn }) {
    const power = readCurve(transmitter.power, "power_dbm", { warn });
    const linesMhz = power.frequenciesMhz;
    const gain = readGain(transmitter.gain, { warn, gainColumn: transmitter.gain_column });
    requireCoverage(transmitter.gain, gain, linesMhz);
    const transmissions = cableTransmissions(cable, linesMhz, warn);
    const influence = influences(transmitter.drone_influence, linesMhz, warn);
    const lines = linesMhz.map((frequencyMhz, i) => ({
      frequencyMhz,
      injectedW: dbmToW(power.levelsDb[i]),
      gainDbi: interpolate(gain.frequenciesMhz, gain.levelsDb, frequencyMhz),
      cableTransmission: transmissions[i],
      influence: influence[i],
    }));
    return { value: { lines } };
  },
});
