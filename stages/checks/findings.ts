// The field checks' symptoms in words.
import type { Finding } from "../../schemas/checks.ts";
import type { Disagreement, Peers, Symptom } from "../../src/analysis/checks/symptoms.ts";
import type { Notice } from "../../src/common/input.ts";
import { isoTime } from "../../src/formats/time.ts";

type Words = [check: string, evidence: string, remedy: string];

const FOREIGN =
  "Look for a transmitter on that frequency. method: fitted passes over such readings, and the paper's method does not.";

const signed = (value: number): string => `${value < 0 ? "−" : "+"}${Math.abs(value).toFixed(1)}`;
const named = ({ component, ids }: Peers): string =>
  ids.length === 1 ? `"${ids[0]}"` : `the median of ${ids.length} ${component} flights`;
const towards = (valueM: number, positive: string, negative: string): string =>
  `${Math.abs(valueM).toFixed(0)} m ${valueM < 0 ? negative : positive}`;

function disagreement({ peers, levelDb, shapeDb, silent }: Disagreement): Words {
  return silent
    ? [
        "agreement",
        `it has only background where ${named(peers)} has a signal`,
        "Check that its source was on, and that its sweeps are not the background's.",
      ]
    : [
        "agreement",
        `it lies ${signed(levelDb)} dB from ${named(peers)}, and scatters by ${shapeDb.toFixed(1)} dB about that`,
        "Check its connectors, attenuator, source battery and track, and fly it again.",
      ];
}

function wordsFor(found: Symptom): Words {
  switch (found.kind) {
    case "agreement":
      return disagreement(found);
    case "clock":
      return [
        "clock",
        `its two legs agree ${found.gain.toFixed(1)} times better with a clock offset of ${found.foundS.toFixed(1)} s than with ${found.statedS} s`,
        "Set its clock_offset_s to that, or to auto.",
      ];
    case "component":
      return [
        "component",
        `its shape is ${found.statedDb.toFixed(1)} dB from the simulated ${found.stated}, but only ${found.otherDb.toFixed(1)} dB from ${found.other}`,
        `Its component is probably ${found.other}.`,
      ];
    case "compression":
      return [
        "compression",
        `its gain falls with the power, at the strongest signal by ${found.lossDb.toFixed(1)} dB against ${found.alone ? "the other flights" : "the simulation"}`,
        found.alone
          ? "Fly it again with less power."
          : "Check the model's units and height, and the site's coordinates. If they are right, fly it again with less power.",
      ];
    case "bearing":
      return [
        "bearing",
        `the signal follows the drone's sway as if the antenna's bearing were about ${found.foundDeg.toFixed(0)}° ± ${found.sigmaDeg.toFixed(0)}°, not ${found.statedDeg}°`,
        "Measure antenna.bearing_deg again, from true north, and check the drone's compass.",
      ];
    case "site":
      return [
        "site",
        `the antenna seems to stand about ${towards(found.eastM, "east", "west")} and ${towards(found.northM, "north", "south")} of the site's coordinates`,
        "Check site.latitude_deg and longitude_deg. If they are right, the tracks are off by that much or miss the antenna, or the antenna is not like its model.",
      ];
    case "high line":
      return [
        "interference",
        `its ${found.lineMhz} MHz line lies ${signed(found.excessDb)} dB from ${named(found.peers)}, and its other lines do not`,
        "Look for a transmitter on that frequency, and fly again when it is quiet.",
      ];
    case "carrier":
      return [
        "interference",
        `the background at ${found.lineMhz} MHz is ${found.excessDb.toFixed(0)} dB above that of the neighbouring lines`,
        FOREIGN,
      ];
    case "bursts":
      return [
        "interference",
        `the ${found.lineMhz} MHz line alone is over ${found.overDb} dB too high in ${found.sweeps} sweeps, from ${isoTime(found.firstS).slice(11, 19)} UTC`,
        FOREIGN,
      ];
  }
}

export function findingOf(symptom: Symptom): Finding {
  const [check, evidence, remedy] = wordsFor(symptom);
  return { check, flight: symptom.flight, evidence, remedy };
}

export function asNotice({ check, flight, evidence, remedy }: Finding): Notice {
  const subject = check === "site" ? "the campaign" : `flight "${flight}"`;
  return { message: `${subject} fails the ${check} check: ${evidence}.`, remedy };
}
