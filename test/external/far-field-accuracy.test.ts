// A deck's far field over soil, written as FEKO would and read back, against the deck. All of it is synthetic.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { sphericalBasis } from "../../src/numerics/angles.ts";
import { complex } from "../../src/numerics/complex.ts";
import { steps } from "../../src/numerics/interpolate.ts";
import { reflectionOf } from "../../src/physics/transfer.ts";
import { readDeck } from "../../src/solver/deck.ts";
import { builtinRadiator } from "../../src/solver/radiator.ts";
import { buildStructure } from "../../src/solver/structure.ts";
import { groundOf } from "../../stages/model/antenna.ts";
import { ffe, UPPER } from "../support/far-fields.ts";
import { diskFile, ROOT, textFile } from "../support/files.ts";
import { BENT_WIRES, receiversOf, SOIL, worstMiss } from "../support/models.ts";

const LINES_MHZ = steps(30, 80, 5);
const BETWEEN_MHZ = steps(32.5, 77.5, 5);

function exported(deck, stepMhz) {
  const model = readDeck(deck);
  const fileMhz = steps(30, 80, stepMhz);
  const solved = fileMhz.map((mhz) => builtinRadiator(model, buildStructure(model), mhz, groundOf(SOIL)));
  const field = (mhz, ...anglesDeg) => solved[fileMhz.indexOf(mhz)].farField(sphericalBasis(...anglesDeg));
  const rows = solved.map((one, i) =>
    [fileMhz[i], ...Object.values(reflectionOf(one.impedanceOhm, complex(50)))].join(" "),
  );
  const impedance = textFile(`# MHz S RI R 50\n${rows.join("\n")}\n`, "port.s1p");
  return [textFile(ffe(field, fileMhz, { grid: UPPER })), { source_v: 1, impedance }];
}

// The LPDA has a resonance for each of its dipoles, which steps of 5 MHz do not resolve.
describe.each([
  ["a bent dipole", textFile(`${BENT_WIRES}EN\n`), 1.2, 1],
  ["the LPDA", diskFile(join(ROOT, "data/antenna.nec")), 2.95, 6],
])("%s from its far field", (_, deck, heightM, coarsePercent) => {
  test.for([
    ["at the file's frequencies", 5, LINES_MHZ, [Infinity, 30, 10], 1],
    ["halfway between frequencies 5 MHz apart", 5, BETWEEN_MHZ, [Infinity], coarsePercent],
    ["halfway between frequencies 1 MHz apart", 1, BETWEEN_MHZ, [Infinity], 1],
  ])("%s", async ([_, stepMhz, linesMhz, rangesM, atMostPercent], { annotate }) => {
    const [file, stated] = exported(deck, stepMhz);
    const found = await receiversOf(file, linesMhz, stated, heightM);
    const wanted = await receiversOf(deck, linesMhz, undefined, heightM);
    for (const rangeM of rangesM) {
      const percent = 100 * Math.max(...found.map((receiver, i) => worstMiss(receiver, wanted[i], rangeM)));
      await annotate(`${percent.toFixed(2)} % at ${rangeM} m`);
      expect(percent).toBeLessThan(atMostPercent);
    }
  });
});
