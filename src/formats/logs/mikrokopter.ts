import type { InputFile } from "../../common/input.ts";
import { headOf, type ReadOptions } from "../source.ts";
import { parseTimeS } from "../time.ts";
import type { BadPoints } from "./bad-points.ts";
import type { Fix, LogFormat, RawLog } from "./flight-log.ts";
import { isGpx, trackPoints } from "./gpx.ts";

const METRES_PER_COUNT = 0.05;

function read(file: InputFile, options: ReadOptions, bad: BadPoints): RawLog {
  const fromTool = /creator\s*=\s*["']MK-?Tool/i.test(headOf(file));
  if (fromTool) {
    const remedy = "That unit is undocumented: compare the highest point with what was flown.";
    options.warn({ file, message: "MK-Tool wrote this log, so its Altimeter is taken as metres.", remedy });
  }
  let north: RawLog["north"] | undefined;
  const fixes = bad.each(trackPoints(file, options, bad), ({ text, number, line }): Fix => {
    // Of four compass values, the last includes the declination.
    north ??= text("Compass").split(",").length >= 4 ? "true" : "magnetic";
    return {
      timeS: parseTimeS(text("time"), { dateOrder: options.dateOrder }, { file, line }),
      latitudeDeg: number("lat"),
      longitudeDeg: number("lon"),
      heightM: number("Altimeter") * (fromTool ? 1 : METRES_PER_COUNT),
      yawDeg: number("Compass", north === "true" ? 3 : 0),
      // MikroKopter counts nose down and left side down as positive.
      pitchDeg: -number("NickAngle"),
      rollDeg: -number("RollAngle"),
      line,
    };
  });
  return { fixes: [...fixes], north: north ?? "magnetic", hasAttitude: true, datum: "take-off" };
}

export const mikrokopterGpx: LogFormat = {
  name: "MikroKopter GPX",
  recognises: (file) => isGpx(file) && /creator\s*=\s*["'](NC|MK-?Tool)|Altimeter>/.test(headOf(file)),
  read,
};
