import type { Complex } from "../../numerics/complex.ts";
import type { Receiver } from "../../solver/receiver.ts";
import type { Box } from "./clouds.ts";
import type { Model } from "./line.ts";
import { withQuadrature } from "./samples.ts";

function flat(values: Complex[]): Float64Array {
  const parts = new Float64Array(2 * values.length);
  values.forEach(({ re, im }, i) => {
    parts[2 * i] = re;
    parts[2 * i + 1] = im;
  });
  return parts;
}

/** `solved` gives the receiver to a function, which it may call twice, as `Simulation.sample` does. */
export function modelOf(box: Box, solved: (use: (receiver: Receiver) => Float64Array) => Promise<Float64Array>): Model {
  return {
    ...box,
    near: (probes) =>
      solved((receiver) =>
        withQuadrature(probes, (plain) =>
          flat(plain.map(({ positionM, dipole }) => receiver.nearVelM(positionM, dipole))),
        ),
      ),
    far: (directions) =>
      solved((receiver) => {
        const responses = directions.map((direction) => receiver.farVelM(direction));
        return flat([...responses.map(({ theta }) => theta), ...responses.map(({ phi }) => phi)]);
      }),
  };
}
