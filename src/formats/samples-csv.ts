// samples.csv may hold millions of levels, so its digits are written straight into bytes.
import type { MeasuredMap, MeasuredMaps, PlacedFlight, SimulatedSamples } from "../../schemas/maps.ts";
import { vectorAt } from "../analysis/maps/place.ts";
import { levelOf } from "../analysis/maps/points.ts";
import { toDeg, wrap360 } from "../numerics/angles.ts";
import { norm } from "../numerics/vector.ts";
import { powerToDb } from "../physics/constants.ts";
import { zenithOfDeg } from "../physics/frames.ts";
import { scaleOf } from "./map-csv.ts";
import { isoTime } from "./time.ts";
import { writeCsv } from "./write-csv.ts";

const [COMMA, MINUS, POINT, ZERO] = Buffer.from(",-.0");
/** A comma, a sign, seven digits, a point and two decimals. */
const MAX_CELL_BYTES = 12;

/** Appends a comma and the value to two decimals, or the comma alone if there is no value. Returns the new end. */
function appendCell(bytes: Uint8Array, start: number, value: number): number {
  let end = start;
  bytes[end++] = COMMA;
  const hundredths = Math.round(100 * Math.abs(value));
  if (!(hundredths < 1e9)) return end;
  if (value < 0 && hundredths > 0) bytes[end++] = MINUS;
  let unit = 100;
  while (unit * 10 <= hundredths) unit *= 10;
  for (; unit >= 1; unit = (unit / 10) | 0) {
    if (unit === 10) bytes[end++] = POINT;
    bytes[end++] = ZERO + (((hundredths / unit) | 0) % 10);
  }
  return end;
}

/** One line of text cells, quoted as in every other table. */
const textCells = (cells: string[]): string =>
  writeCsv([], Object.fromEntries(cells.map((cell) => [cell, () => ""]))).slice(0, -1);

function flightRows(
  flight: PlacedFlight,
  map: MeasuredMap | undefined,
  simulation: Float64Array | undefined,
  compared: boolean,
): Buffer {
  const lines = flight.frequenciesMhz.length;
  const used = map?.used[map.flights.indexOf(flight.id)];
  const id = textCells([flight.id]);
  const [inMap, outside] = [textCells([map?.name ?? ""]), ""].map((name) => `,${name},${scaleOf(flight.absolute)}`);
  const bytes = Buffer.allocUnsafe(
    flight.timeS.length * (Buffer.byteLength(id + inMap) + 32 + MAX_CELL_BYTES * (3 + 2 * lines)),
  );
  let end = 0;
  for (const [sample, timeS] of flight.timeS.entries()) {
    const positionM = vectorAt(flight.positionM, sample);
    end += bytes.write(`${id},${isoTime(timeS)}`, end);
    end = appendCell(bytes, end, zenithOfDeg(positionM));
    end = appendCell(bytes, end, wrap360(toDeg(Math.atan2(positionM[1], positionM[0]))));
    end = appendCell(bytes, end, norm(positionM));
    const peaks = used?.[sample] ? map?.peak : undefined;
    end += bytes.write(peaks ? inMap : outside, end);
    for (let line = 0; line < lines; line++)
      end = appendCell(bytes, end, peaks ? powerToDb(levelOf(flight, sample, line) / peaks[line]) : Number.NaN);
    for (let line = 0, at = sample * lines; compared && line < lines; line++, at++)
      end = appendCell(
        bytes,
        end,
        powerToDb(flight.signal[at] / ((simulation?.[at] ?? 0) * (map?.simulatedScale?.[line] ?? 1))),
      );
    end += bytes.write("\n", end);
  }
  return bytes.subarray(0, end);
}

/** A level is empty where the reading is at or below the background, or the sample is in no map. */
export function samplesCsv(
  flights: PlacedFlight[],
  { maps, frequenciesMhz }: MeasuredMaps,
  simulations: SimulatedSamples[],
): Uint8Array {
  const compared = maps.some(({ simulated }) => simulated);
  const perLine = (compared ? ["level", "ratio"] : ["level"]).flatMap((name) =>
    frequenciesMhz.map((mhz) => `${name}_${mhz}_mhz_db`),
  );
  const header = ["flight", "time_utc", "zenith_deg", "azimuth_deg", "range_m", "map", "scale", ...perLine];
  const rows = flights.map((flight) => {
    const map = maps.find((one) => one.flights.includes(flight.id));
    return flightRows(flight, map, simulations.find(({ id }) => id === flight.id)?.signal, compared);
  });
  return Buffer.concat([Buffer.from(`${header.join()}\n`), ...rows]);
}
