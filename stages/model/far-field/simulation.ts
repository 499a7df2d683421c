// A far-field file in the place of a deck.
import { type FittedRadiator, fittedRadiator } from "../../../src/analysis/far-field/radiator.ts";
import { spectrumOf } from "../../../src/analysis/far-field/spectrum.ts";
import type { Warn } from "../../../src/common/input.ts";
import { minus, plus, type Vector } from "../../../src/numerics/vector.ts";
import { shifted, tabulated } from "../../../src/physics/radiation.ts";
import type { Ground } from "../../../src/solver/model.ts";
import { receiverOf } from "../../../src/solver/receiver.ts";
import { groundOf, readOut, type SimulationInputs } from "../antenna.ts";
import type { Simulation } from "../simulation.ts";
import { tunedBlocks, wholeBlocks } from "./blocks.ts";
import { levelOf, statedImpedance } from "./level.ts";
import { KEY, placementOf } from "./placement.ts";
import { reportOf } from "./report.ts";

export function farFieldSimulation(inputs: SimulationInputs, warn: Warn): Simulation {
  const { model, reference_height_m, far_field: spec = {} } = inputs.antenna;
  const linesMhz = inputs.comb.frequenciesMhz;
  const { format, blocks: whole } = wholeBlocks([model].flat(), spec, KEY, warn);
  const blocks = tunedBlocks(whole, spec, KEY, linesMhz);
  // A pattern of our own has the read-out in it.
  const readout = readOut(
    blocks[0].quantity === "vel" ? { model, reference_height_m } : inputs.antenna,
    linesMhz,
    warn,
  );
  const loadOhm = readout.balunRatio * readout.line.impedance_ohm;
  const centreM: Vector = [0, 0, readout.referenceHeightM];
  const impedance = statedImpedance(spec, warn);
  const placements = blocks.map((block) => placementOf(block, spec, centreM));
  const levels = blocks.map((block) => levelOf(block, spec, format, impedance, loadOhm));
  const emissions = blocks.map(({ frequencyMhz, table }, i) => {
    const { axes, phaseCentreM } = placements[i];
    const radiation = shifted(tabulated(table, axes), frequencyMhz, minus(phaseCentreM, centreM));
    return { ...levels[i], frequencyMhz, radiation };
  });
  const spectrum = spectrumOf(emissions, loadOhm);
  const included = placements[0].ground;
  const ground: Ground = included === "perfect" ? { kind: "perfect" } : groundOf(inputs);
  const radiators = new Map<number, FittedRadiator>();
  const radiatorAt = (mhz: number): FittedRadiator => {
    const radiator =
      radiators.get(mhz) ?? fittedRadiator(spectrum.at(mhz), { ground, inFreeSpace: included === "none", centreM });
    radiators.set(mhz, radiator);
    return radiator;
  };
  return {
    backend: "far-field",
    ground,
    holdsGround: included !== "none",
    shapeOnly: levels.some(({ basis }) => basis === "shape"),
    get extentM(): Simulation["extentM"] {
      // The shortest wavelength shows the size best. As with a deck, the box's corners are the antenna's furthest points.
      const halfM = radiatorAt(linesMhz[linesMhz.length - 1]).currents().radiusM / Math.sqrt(3);
      const [x, y, z] = minus(centreM, [halfM, halfM, halfM]);
      return { lowM: [x, y, Math.max(0, z)], highM: plus(centreM, [halfM, halfM, halfM]) };
    },
    sample: async (frequenciesMhz, sample) => sample(frequenciesMhz.map((mhz) => receiverOf(readout, radiatorAt(mhz)))),
    report: () =>
      reportOf(
        { format, blocks, placements, levels, spectrum, heightM: centreM[2], radiators: linesMhz.map(radiatorAt) },
        warn,
      ),
  };
}
