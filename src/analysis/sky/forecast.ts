// The uncertainty that planned flights would leave, from the model alone: the posterior of a fit that found nothing.
import type { SphericalBasis } from "../../numerics/angles.ts";
import { magnitudesOf } from "../../numerics/matrix.ts";
import { wavelengthM } from "../../physics/constants.ts";
import { antennaClouds, powersOf, wideClouds } from "./clouds.ts";
import { flownOf } from "./coverage.ts";
import { modesPrecision } from "./evidence.ts";
import { farFieldsOf, variancesOf, withOffsets } from "./far-field.ts";
import { readingsOf } from "./fit.ts";
import { curvature, priorOf } from "./gauss-newton.ts";
import { prepareLine, type Setting, slopesIn } from "./line.ts";
import { noiseShapes, sigmasOf } from "./noise.ts";
import { jointOffsets, type Offsets, type Testimony, testimonyOf } from "./offsets.ts";
import { OFFSETS, probesOf } from "./samples.ts";

/** Each array has H_θ in every direction, and then H_φ. */
export interface Forecast {
  frequencyMhz: number;
  modelM: Float64Array;
  /** Without the campaign's global uncertainties. */
  sigmasM: Float64Array;
  /** 1 where the flights would measure that component. */
  flown: Float64Array;
}

/** What stands near the antenna is taken to scatter this share of its field. */
const SURROUNDINGS_WIDTH = 0.1;

export interface Planned extends Setting {
  /** For each sample, B·R² on the scale of |H|². */
  backgroundM2?: Float64Array;
}

async function linearised(
  setting: Planned,
  directions: SphericalBasis[],
): Promise<[Testimony, (offsets: Offsets) => Omit<Forecast, "flown">]> {
  const none = new Float64Array(OFFSETS.length * setting.flights);
  const [line, frame] = await prepareLine(setting, none, { background: setting.backgroundM2 });
  const lengthM = wavelengthM(line.frequencyMhz);
  const clouds = [
    ...antennaClouds(line.model, lengthM),
    ...wideClouds(line.model, lengthM, line.reachM, SURROUNDINGS_WIDTH ** 2),
  ];
  const [modes, readings] = readingsOf(line, {
    frame,
    clouds,
    slopes: await slopesIn(line, frame, ({ model }) => model),
  });
  const factors = sigmasOf(noiseShapes(readings, frame.model), line.variances).map((sigma) => 1 / sigma);
  const { precision } = priorOf(line, modesPrecision(modes, powersOf(clouds)), none);
  const upper = curvature(readings, frame.model, factors, precision);
  const far = farFieldsOf(line, modes, directions, await line.model.far(directions));
  return [
    testimonyOf(line, { readings, upper, field: frame.model, variances: line.variances }, none, 1),
    ({ covariance }) => ({
      frequencyMhz: line.frequencyMhz,
      modelM: magnitudesOf(far.model).map((size) => size * line.modelM),
      sigmasM: variancesOf(far, far.model, withOffsets(upper, covariance), 1).map(
        (variance) => Math.sqrt(variance) * line.modelM,
      ),
    }),
  ];
}

/** One setting for each line, all of the same flights. It throws `LineFails` where a fit could not be made. */
export async function forecastSky(settings: Planned[], directions: SphericalBasis[]): Promise<Forecast[]> {
  const [first] = settings;
  const lines: Awaited<ReturnType<typeof linearised>>[] = [];
  for (const setting of settings) lines.push(await linearised(setting, directions));
  const flights = Array.from({ length: first.flights }, (_, flight) => flight);
  const offsets = jointOffsets(
    lines.map(([testimony]) => ({ ...testimony, flights })),
    first.offsetSigmas,
    first.flights,
  );
  const flown = flownOf(probesOf(first, offsets.values), directions);
  return lines.map(([, forecastWith]) => ({ ...forecastWith(offsets), flown }));
}
