// exports/README.txt: neither format has a place for remarks.
import { BASES, type Calibration, type Cells, POLARISATIONS } from "../../schemas/pattern.ts";
import type { Notice } from "../../src/common/input.ts";
import type { TaskProvenance } from "../../src/common/provenance.ts";
import { SYMBOLS } from "../../src/formats/headline.ts";
import { cellsOf } from "../../src/physics/cells.ts";
import { patternHeadlines } from "../paper/ratio-headlines.ts";

interface Remarks {
  about: { title: string; synthetic: boolean };
  calibration: Calibration;
  frequenciesMhz: number[];
  bearingDeg: number;
  /** The keys of the read-out that the simulation did without. */
  missing: string[];
  /** Absent if the pipeline does not hand it to the stage. */
  provenance?: TaskProvenance[];
  /** The export's own. */
  warnings: Notice[];
}

function basisOf(cells: Cells | undefined): string {
  if (!cells) return "NOT CALIBRATED. It is the simulation's, and the same in _upper and _lower.";
  const shares = BASES.map((basis, index) => {
    const share = cells.bases.filter((own) => own === index).length / cells.bases.length;
    return `${basis} at ${(100 * share).toFixed(1)} %`;
  });
  return `${shares.join(", ")} of the points.`;
}

function warningLines({ provenance, warnings }: Remarks): string[] {
  const sources = new Map<string, string[]>();
  for (const task of [...(provenance ?? []), { id: "export", warnings }]) {
    for (const { message, remedy, file } of task.warnings) {
      const text = [typeof file === "string" && `${file}:`, message, remedy].filter(Boolean).join(" ");
      sources.set(text, [...(sources.get(text) ?? []), task.id]);
    }
  }
  const lines = [...sources].map(([text, ids]) => `- ${text} (${ids.join(", ")})`);
  if (provenance) return lines.length > 0 ? lines : ["There are none."];
  return [
    'NOT KNOWN here: see report.html. To list them, add "provenance: provenance" to the inputs of the stage export.',
    ...lines,
  ];
}

export function readme(remarks: Remarks): string {
  const { about, calibration, frequenciesMhz, bearingDeg, missing } = remarks;
  const cells = cellsOf(calibration);
  const lack = `THE PHASES LACK the delay and mismatch of what the campaign does not give: ${missing.join(", ")}.
The simulation has a plain 50 Ω read-out in their place. The magnitudes hold the gain that was measured.`;
  return [
    about.title,
    ...(about.synthetic ? ["SYNTHETIC data: nothing here was measured."] : []),
    "",
    `Vector effective length in metres with the amplifier, from ${frequenciesMhz[0]} to ${frequenciesMhz.at(-1)} MHz, above the horizon.`,
    `The dipoles lie along x, which pointed ${bearingDeg}° clockwise from true north. Azimuths run from +x towards +y.`,
    "Magnitudes are a simulation's, corrected by the flights. Phases rest on the simulation.",
    ...(missing.length > 0 ? [lack] : []),
    "",
    ...patternHeadlines(calibration, about.synthetic).map(({ label, text }) => `${label}: ${text}.`),
    ...POLARISATIONS.map((part) => `${SYMBOLS[part]}: ${basisOf(cells[part])}`),
    "A modelled point lies in a direction, or at a frequency, that was not flown. results/pattern.csv marks each point.",
    "_upper and _lower move all calibrated magnitudes together by their whole uncertainty, one standard deviation.",
    "They leave out changes of the ground, and the error of the phases.",
    "",
    "A NuRadioReco reconstruction finds a model only if its folder is in NuRadioReco/detector/AntennaModels/.",
    "",
    "Findings of the field checks, and all other warnings:",
    ...warningLines(remarks),
    "",
  ].join("\n");
}
