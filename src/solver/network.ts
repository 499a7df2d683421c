// Joins the wires to their lines, networks and sources (Burke and Poggio, part I, sections V.2 and V.3).
// A port is a segment with one of those on it.
import { add, type Complex, complex, mul, ZERO } from "../numerics/complex.ts";
import { minus, norm } from "../numerics/vector.ts";
import type { Wave, Workspace } from "./kernels/workspace.ts";
import { LinearSystem } from "./linear-system.ts";
import type { Model, Network, TransmissionLine } from "./model.ts";

/** The sources' ports come first. */
export function portSegments({ lines, networks, sources }: Model): number[] {
  return [
    ...new Set([...sources.map(({ segment }) => segment), ...[...lines, ...networks].flatMap(({ ends }) => ends)]),
  ];
}

function asNetwork(
  { ends, impedanceOhm, crossed, lengthM, shuntsS }: TransmissionLine,
  { structure, k }: Wave,
): Network {
  const { segments } = structure;
  const angle = k * (lengthM || norm(minus(segments[ends[0]].centreM, segments[ends[1]].centreM)));
  const own = complex(0, -1 / (impedanceOhm * Math.tan(angle)));
  return {
    ends,
    ownS: [add(own, shuntsS[0]), add(own, shuntsS[1])],
    mutualS: complex(0, (crossed ? -1 : 1) / (impedanceOhm * Math.sin(angle))),
  };
}

function addNetworks(admittancesS: Complex[][], model: Model, ports: number[], wave: Wave): void {
  for (const { ends, ownS, mutualS } of [...model.lines.map((line) => asNetwork(line, wave)), ...model.networks]) {
    for (let end = 0; end < 2; end++) {
      const port = ports.indexOf(ends[end]);
      const other = ports.indexOf(ends[1 - end]);
      const row = admittancesS[port];
      row[port] = add(row[port], ownS[end]);
      row[other] = add(row[other], mutualS);
    }
  }
}

export interface PortState {
  voltagesV: Complex[];
  /** What each source supplies, to its wire and to the networks together. */
  sourceCurrentsA: Complex[];
}

/** `admittancesS` starts as that of the wires alone, and gains the networks'. The memory from `address` on is free. */
export function solvePorts(
  space: Workspace,
  address: number,
  admittancesS: Complex[][],
  model: Model,
  ports: number[],
  wave: Wave,
): PortState {
  addNetworks(admittancesS, model, ports, wave);
  const system = new LinearSystem(space, address, admittancesS.length, 1);
  const set = (at: number, { re, im }: Complex): void => {
    space.doubles[at] = re;
    space.doubles[at + 1] = im;
  };
  admittancesS.forEach((row, port) => {
    // A source fixes its port's voltage or current. Elsewhere the currents into wire and networks cancel.
    const source = model.sources[port];
    if (source) set(system.sideAt(port, 0), source.amplitude);
    if (source && source.kind !== "current") space.doubles[system.at(port, port)] = 1;
    else for (let other = 0; other < row.length; other++) set(system.at(port, other), row[other]);
  });
  system.solve();
  const { doubles } = space;
  const voltagesV = admittancesS.map((_, port) =>
    complex(doubles[system.sideAt(port, 0)], doubles[system.sideAt(port, 0) + 1]),
  );
  const sourceCurrentsA = model.sources.map((_, port) =>
    admittancesS[port].reduce((total, admittance, other) => add(total, mul(admittance, voltagesV[other])), ZERO),
  );
  return { voltagesV, sourceCurrentsA };
}
