// pyuvdata's beamfits. Its azimuth runs from east towards north, whatever the antenna's bearing.
import type { Pattern } from "../../../schemas/pattern.ts";
import { toRad, wrap360 } from "../../numerics/angles.ts";
import { tidy } from "../../numerics/interpolate.ts";
import { interpolator, tableAt } from "../../physics/field-table.ts";
import { antennaAzimuthDeg } from "../../physics/frames.ts";
import { type Axis, type Card, fitsFile, imageExtension, integerTable } from "./fits.ts";

export interface Feed {
  name: "x" | "y";
  bearingDeg: number;
}

export interface Labels {
  telescope: string;
  model: string;
  /** Metres or square metres, or a share of each frequency's peak. */
  normalisation: "physical" | "peak";
  history: string[];
}

/** Pixels in HEALPix's ring order. The three arrays run by frequency, then pixel. */
export interface PowerMap {
  nside: number;
  pixels: Int32Array;
  frequenciesMhz: number[];
  power: Float32Array;
  uncertainty: Float32Array;
  limit: Uint8Array;
}

const POLARISATION = { x: -5, y: -6 };
const WINDOW: Axis = { type: "IF", length: 1 };

function evenAxis(type: string, unit: string, values: number[]): Axis {
  const [first, { length }] = [tidy(values[0]), values];
  return { type, unit, length, first, step: length > 1 ? tidy((values[length - 1] - first) / (length - 1)) : 1 };
}

const frequencyAxis = (frequenciesMhz: number[]): Axis =>
  evenAxis(
    "FREQ",
    "Hz",
    frequenciesMhz.map((mhz) => 1e6 * mhz),
  );

function labelCards({ telescope, model, normalisation, history }: Labels, feeds: Feed[]): Card[] {
  const listed = (items: (string | number)[]): string => `[${items.join(", ")}]`;
  const cards = {
    NORMSTD: normalisation,
    TELESCOP: telescope,
    FEED: telescope,
    FEEDVER: "as flown",
    MODEL: model,
    MODELVER: "octocal",
    FEEDLIST: listed(feeds.map(({ name }) => name)),
    FEEDANG: listed(feeds.map(({ bearingDeg }) => toRad(wrap360(bearingDeg)))),
    MNTSTA: "fixed",
  };
  return [...Object.entries(cards), ...history.map((line): Card => ["HISTORY", line])];
}

/** The feeds' patterns share one even grid. Vector 0 is the azimuthal one. */
export function efieldBeamfits(feeds: (Feed & { pattern: Pattern })[], labels: Labels): Uint8Array {
  const { frequenciesMhz, zenithsDeg, azimuthsDeg } = feeds[0].pattern;
  const directions = zenithsDeg.flatMap((zenithDeg) => azimuthsDeg.map((azimuthDeg) => [zenithDeg, azimuthDeg]));
  const stride = feeds.length * frequenciesMhz.length * directions.length;
  const values = new Float32Array(4 * stride);
  let at = 0;
  for (const { pattern, bearingDeg } of feeds) {
    for (const frequency of frequenciesMhz.keys()) {
      const towards = interpolator(tableAt(pattern, frequency));
      for (const [zenithDeg, azimuthDeg] of directions) {
        const { theta, phi } = towards(zenithDeg, antennaAzimuthDeg(azimuthDeg, bearingDeg));
        for (const [plane, value] of [phi.re, theta.re, phi.im, theta.im].entries())
          values[plane * stride + at] = value;
        at++;
      }
    }
  }
  const angles = [evenAxis("AZIMUTH", "deg", azimuthsDeg), evenAxis("ZENANGLE", "deg", zenithsDeg)];
  const pairs = (...types: string[]): Axis[] => types.map((type) => ({ type, length: 2 }));
  const feedAxis = { type: "FEEDIND", length: feeds.length };
  const system: Card = ["COORDSYS", "az_za"];
  const identity = new Float32Array(4 * directions.length).fill(1).fill(0, directions.length, 3 * directions.length);
  return fitsFile(
    {
      axes: [...angles, frequencyAxis(frequenciesMhz), feedAxis, WINDOW, ...pairs("VECIND", "COMPLEX")],
      values,
      cards: [["BTYPE", "efield"], system, ...labelCards(labels, feeds)],
    },
    [
      imageExtension("BASISVEC", {
        axes: [...angles, ...pairs("COMPIND", "VECIND")],
        values: identity,
        cards: [system],
      }),
    ],
  );
}

/** The frequencies are evenly spaced. pyuvdata passes over the extensions UNCERTAINTY and LIMIT. */
export function powerBeamfits(map: PowerMap, feed: Feed, labels: Labels): Uint8Array {
  const axes = [{ type: "PIX_IND", length: map.pixels.length }, frequencyAxis(map.frequenciesMhz)];
  const stokes = { type: "STOKES", length: 1, first: POLARISATION[feed.name], step: -1 };
  const cards = Object.entries({ BTYPE: "power", COORDSYS: "healpix", NSIDE: map.nside, ORDERING: "ring" });
  return fitsFile(
    {
      axes: [...axes, stokes, WINDOW, { type: "VECIND", length: 1 }],
      values: map.power,
      cards: [...cards, ...labelCards(labels, [feed])],
    },
    [
      integerTable("HPX_INDS", "hpx_inds", map.pixels),
      imageExtension("UNCERTAINTY", { axes, values: map.uncertainty, cards: [] }),
      imageExtension("LIMIT", { axes, values: map.limit, cards: [] }),
    ],
  );
}
