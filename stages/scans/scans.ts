import { zenithLimitsParams } from "../../schemas/params.ts";
import { type ScanChange, type ScanPoint, scanPointSchema, scansSchema } from "../../schemas/scans.ts";
import { list, object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { writeCsv } from "../../src/formats/write-csv.ts";
import { extent, mean, standardDeviation } from "../../src/numerics/statistics.ts";
import { NO_WIRES } from "../model/antenna.ts";

const points = list(scanPointSchema);

/** How far each scan point's set-up lies from the nominal one, over all comb lines and the summaries' zenith range. */
export default defineStage({
  inputs: object({
    nominal: scanPointSchema,
    ranges: points,
    conductivities: points,
    permittivities: points,
    boxes: points,
    variants: points,
    refinements: points,
  }),
  params: object({ summaries: zenithLimitsParams }),
  result: scansSchema,
  run({
    inputs: { nominal, ranges, conductivities, permittivities, boxes, variants, refinements },
    params: { summaries },
  }) {
    if (nominal.frequenciesMhz.length === 0) {
      const text = `the scans, figures 1 and 7, and method: fitted (${NO_WIRES})`;
      return { value: { changes: [] }, headlines: [{ label: "Left out", text }] };
    }
    const compare = (scan: string, value: string, point: ScanPoint): ScanChange[] =>
      (["phi", "theta"] as const).flatMap((component) => {
        const changes = point[component].flatMap((cut, line) =>
          cut.flatMap((velM, zenith) => {
            const nominalM = nominal[component][line][zenith];
            return point.zenithsDeg[zenith] < summaries[`${component}_max_zenith_deg`] && nominalM > 0
              ? velM / nominalM - 1
              : [];
          }),
        );
        if (changes.length < 2) return [];
        return {
          scan,
          value,
          component,
          meanRel: mean(changes),
          scatterRel: standardDeviation(changes),
          largestRel: extent(changes.map(Math.abs))[1],
        };
      });
    const along = (
      scan: string,
      series: ScanPoint[],
      key: "rangeM" | "conductivitySPerM" | "permittivity",
    ): ScanChange[] =>
      series.toSorted((a, b) => a[key] - b[key]).flatMap((point) => compare(scan, String(point[key]), point));
    const changes = [
      ...along("range_m", ranges, "rangeM"),
      ...along("conductivity_s_per_m", conductivities, "conductivitySPerM"),
      ...along("permittivity", permittivities, "permittivity"),
      ...boxes.flatMap((point) => compare("box", point.box ?? "", point)),
      ...variants.flatMap((point) => compare("symbols", point.variant ?? "", point)),
      ...refinements.flatMap((point) => compare("refinement", point.variant ?? "", point)),
    ];
    const csv = writeCsv(changes, {
      scan: (row) => row.scan,
      value: (row) => row.value,
      component: (row) => row.component,
      mean_change_rel: (row) => row.meanRel,
      scatter_rel: (row) => row.scatterRel,
      largest_change_rel: (row) => row.largestRel,
    });
    return { value: { changes }, files: { "results/scans.csv": csv } };
  },
});
