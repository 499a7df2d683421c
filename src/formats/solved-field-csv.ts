// The far field of a deck, as `solve --far` writes it and far-field/own-tables.ts reads it.
import { abs2 } from "../numerics/complex.ts";
import { FREE_SPACE_OHM, powerToDb } from "../physics/constants.ts";
import type { Polarised } from "../physics/pattern.ts";
import type { Direction } from "../solver/deck/patterns.ts";
import type { Job } from "../solver/job.ts";
import { groundOfFields } from "../solver/model.ts";
import type { Radiator } from "../solver/radiator.ts";
import { exact, writeCsv } from "./write-csv.ts";

export interface SolvedField extends Direction, Polarised {
  radiator: Radiator;
}

/** Of the power that the source supplies. A null has no gain in decibels. */
function gainDbi({ theta, phi, radiator: { currentA, impedanceOhm } }: SolvedField): number | undefined {
  const gain = (4 * Math.PI * (abs2(theta) + abs2(phi))) / (FREE_SPACE_OHM * abs2(currentA) * impedanceOhm.re);
  return gain > 1e-20 ? powerToDb(gain) : undefined;
}

export function solvedFieldCsv(fields: SolvedField[], job: Job): string {
  const ground = groundOfFields(job.ground);
  return writeCsv(fields, {
    frequency_mhz: ({ radiator }) => exact(radiator.frequencyMhz),
    theta_deg: ({ thetaDeg }) => exact(thetaDeg),
    phi_deg: ({ phiDeg }) => exact(phiDeg),
    e_theta_re_v: ({ theta }) => theta.re,
    e_theta_im_v: ({ theta }) => theta.im,
    e_phi_re_v: ({ phi }) => phi.re,
    e_phi_im_v: ({ phi }) => phi.im,
    // A radiator knows the power of its first source only.
    gain_dbi: (field) => (job.model.sources.length === 1 ? gainDbi(field) : undefined),
    current_re_a: ({ radiator }) => radiator.currentA.re,
    current_im_a: ({ radiator }) => radiator.currentA.im,
    impedance_re_ohm: ({ radiator }) => radiator.impedanceOhm.re,
    impedance_im_ohm: ({ radiator }) => radiator.impedanceOhm.im,
    ground: () => ("permittivity" in ground ? "soil" : ground.kind),
  });
}
