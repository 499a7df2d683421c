import geographiclib from "geographiclib-geodesic";
import { cosDeg, sinDeg, toDeg } from "../numerics/angles.ts";

const { WGS84 } = geographiclib.Geodesic;
const EARTH_RADIUS_M = 6_371_000;

export interface Coordinates {
  latitudeDeg: number;
  longitudeDeg: number;
}

export interface Site extends Coordinates {
  altitudeM: number;
}

/** A step on the ellipsoid is longer by this factor at the site's altitude. */
const stretch = (site: Site): number => 1 + site.altitudeM / EARTH_RADIUS_M;

export function toSiteFrame(site: Site, { latitudeDeg, longitudeDeg }: Coordinates): { eastM: number; northM: number } {
  const { s12 = 0, azi1 = 0 } = WGS84.Inverse(site.latitudeDeg, site.longitudeDeg, latitudeDeg, longitudeDeg);
  return { eastM: stretch(site) * s12 * sinDeg(azi1), northM: stretch(site) * s12 * cosDeg(azi1) };
}

export function fromSiteFrame(site: Site, eastM: number, northM: number): Coordinates {
  const distanceM = Math.hypot(eastM, northM) / stretch(site);
  const { lat2 = 0, lon2 = 0 } = WGS84.Direct(
    site.latitudeDeg,
    site.longitudeDeg,
    toDeg(Math.atan2(eastM, northM)),
    distanceM,
  );
  return { latitudeDeg: lat2, longitudeDeg: lon2 };
}

/** WGS84's normal gravity (Somigliana's formula), falling as the inverse square with altitude. */
export function gravityMPerS2({ latitudeDeg, altitudeM }: Pick<Site, "latitudeDeg" | "altitudeM">): number {
  const sin2 = sinDeg(latitudeDeg) ** 2;
  const atSeaLevel = (9.7803253359 * (1 + 0.00193185265241 * sin2)) / Math.sqrt(1 - 0.00669437999013 * sin2);
  return atSeaLevel / (1 + altitudeM / EARTH_RADIUS_M) ** 2;
}

/** Logged heights follow the Earth, which at this distance has fallen below the site's horizon: by 0.7 m at 3 km. */
export function curvatureDropM(distanceM: number): number {
  return distanceM ** 2 / (2 * EARTH_RADIUS_M);
}
