// The far field of a deck, as `solve --far` writes it and far-field/own-tables.ts reads it.
import { sphericalBasis } from "../numerics/angles.ts";
import { abs2 } from "../numerics/complex.ts";
import { FREE_SPACE_OHM, powerToDb } from "../physics/constants.ts";
import type { Direction } from "../solver/deck/patterns.ts";
import type { Job } from "../solver/job.ts";
import { groundOfFields } from "../solver/model.ts";
import type { Radiator } from "../solver/radiator.ts";

const HEADER =
  "frequency_mhz,theta_deg,phi_deg,e_theta_re_v,e_theta_im_v,e_phi_re_v,e_phi_im_v,gain_dbi," +
  "current_re_a,current_im_a,impedance_re_ohm,impedance_im_ohm,ground\n";

const digits = (value: number): string => value.toPrecision(6);

/** One piece for each frequency. A sweep has too many rows for `writeCsv`, and most of their cells repeat. */
export function solvedFieldCsv(radiators: Radiator[], directions: Direction[], job: Job): Uint8Array[] {
  const ground = groundOfFields(job.ground);
  const angles = directions.map(({ thetaDeg, phiDeg }) => `,${thetaDeg},${phiDeg},`);
  const bases = directions.map(({ thetaDeg, phiDeg }) => sphericalBasis(thetaDeg, phiDeg));
  const pieces = radiators.map(({ frequencyMhz, currentA, impedanceOhm, farField }) => {
    const feed = [currentA.re, currentA.im, impedanceOhm.re, impedanceOhm.im].map(digits);
    const [head, tail] = [String(frequencyMhz), `,${feed.join()},${"permittivity" in ground ? "soil" : ground.kind}\n`];
    // Only the first source's power is known.
    const gainPerV2 =
      job.model.sources.length > 1 ? 0 : (4 * Math.PI) / (FREE_SPACE_OHM * abs2(currentA) * impedanceOhm.re);
    const rows = bases.map((basis, i) => {
      const { theta, phi } = farField(basis);
      const gain = gainPerV2 * (abs2(theta) + abs2(phi));
      const field = `${digits(theta.re)},${digits(theta.im)},${digits(phi.re)},${digits(phi.im)}`;
      return `${head}${angles[i]}${field},${gain > 1e-20 ? Math.round(1000 * powerToDb(gain)) / 1000 : ""}${tail}`;
    });
    return Buffer.from(rows.join(""));
  });
  return [Buffer.from(HEADER), ...pieces];
}
