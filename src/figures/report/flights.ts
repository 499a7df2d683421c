import type { Finding } from "../../../schemas/checks.ts";
import type { BinnedFlight } from "../../../schemas/measurement.ts";
import type { OpticalTrack } from "../../../schemas/tracks.ts";
import type { TaskProvenance } from "../../common/provenance.ts";
import { describeDropped } from "../../formats/measurement-csv.ts";
import { median } from "../../numerics/statistics.ts";
import { fixed } from "../histogram.ts";
import { type Html, html, table, withSubscripts } from "./html.ts";

/** A warning that several tasks give is listed once. */
export function warningList(tasks: TaskProvenance[]): Html {
  const groups = new Map<string, string[]>();
  for (const { id, warnings } of tasks) {
    for (const { file, line, message, remedy } of warnings) {
      const text = `${file ? `${[file, line].filter(Boolean).join(":")}: ` : ""}${message} ${remedy ?? ""}`;
      groups.set(text, [...(groups.get(text) ?? []), id]);
    }
  }
  if (groups.size === 0) return html`<p>The build gave no warnings.</p>`;
  return html`<ul>${[...groups].map(([text, ids]) => html`<li>${withSubscripts(text)} <span class="small">(${ids.join(", ")})</span></li>`)}</ul>`;
}

export function flightTables(
  flights: BinnedFlight[],
  opticals: OpticalTrack[],
  findings: Finding[] | undefined,
  tasks: TaskProvenance[],
): Html {
  const rows = flights.map(({ id, component, sampleCount, dropped, applied, bins }) => {
    const seen = applied.optical;
    return [
      id,
      component,
      sampleCount,
      describeDropped(dropped) || "none",
      `${bins.filter((bin) => bin.limit).length} of ${bins.length}`,
      `${fixed(applied.takeOffM, 2)}, ${fixed(applied.landingM, 2)}`,
      seen ? `${fixed(applied.shiftEastM, 2)}, ${fixed(applied.shiftNorthM, 2)}` : "not applied",
      seen && fixed(applied.heightScale, 3),
      tasks.filter(({ item }) => item === id).flatMap(({ warnings }) => warnings).length,
    ];
  });
  const cameras = opticals.flatMap(({ id, cameras, missesM, points }, i) =>
    cameras.length === 0
      ? []
      : [
          [
            id ?? flights[i].id,
            `${points.length} of ${missesM.length}`,
            fixed(median(missesM), 2),
            ...(["frames", "lost", "birds"] as const).map((key) => cameras.map((camera) => camera[key]).join(", ")),
            cameras.map((camera) => fixed(camera.landmarkRmsPx, 1)).join(", "),
          ],
        ],
  );
  return html`${table(["Flight", "Component", "Samples kept", "Dropped", "Bins that are limits", "Barometer at take-off, landing (m)", "Optical shift east, north (m)", "Optical height scale", "Warnings"], rows)}
<h3>Field checks</h3>${!findings ? html`<p>They were not run.</p>` : findings.length === 0 ? html`<p>No flight looks spoilt.</p>` : html`<ul>${findings.map(({ flight, check, evidence }) => html`<li><strong>${flight}</strong>, ${check}: ${evidence}.</li>`)}</ul>`}
${cameras.length > 0 && html`<h3>Cameras</h3>${table(["Flight", "Points kept", "Median ray miss (m)", "Frames", "Lost frames", "Birds", "Landmark miss (px)"], cameras)}`}`;
}
