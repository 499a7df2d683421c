import type { Survey } from "../engine/build.ts";
import { someOf } from "./describe-change.ts";
import { buildRequest, type StudyOptions } from "./study.ts";
import { surveyStudy } from "./survey.ts";

interface Node {
  stage: string;
  needs: string[];
  state: "fresh" | "stale" | "waiting" | "absent";
  text: string;
  reason?: string;
}

const FILLS = { fresh: "#cfe8ff", stale: "#ffc9a3", waiting: "#eeeeee", absent: "#ffffff" };

function nodesOf({ plan, tasks }: Survey): Node[] {
  const built = Object.entries(plan.upstream).map(([stage, needs]): Node => {
    const own = tasks.filter(({ task }) => task.stage === stage);
    const [stale, waiting] = ["stale", "waiting"].map(
      (reason) => own.filter((result) => result.status === "skipped" && result.reason === reason).length,
    );
    const parts = Object.entries({ stale, waiting, "up to date": own.length - stale - waiting }).filter(
      ([, count]) => count > 0,
    );
    const text = parts.map(([word, count]) => (own.length > 1 ? `${count} ${word}` : word)).join(", ") || "no tasks";
    return { stage, needs, state: stale > 0 ? "stale" : waiting > 0 ? "waiting" : "fresh", text };
  });
  const leftOut = Object.entries(plan.leftOut).map(
    ([stage, reason]): Node => ({ stage, needs: [], state: "absent", text: "left out", reason }),
  );
  return [...built, ...leftOut];
}

function asText(nodes: Node[]): string[] {
  const [nameWidth, textWidth] = (["stage", "text"] as const).map((key) =>
    Math.max(...nodes.map((node) => node[key].length)),
  );
  return nodes.map(({ stage, needs, text, reason }) =>
    `${stage.padEnd(nameWidth)}  ${text.padEnd(textWidth)}${needs.length > 0 ? `  ← ${someOf(needs).join(", ")}` : `  ${reason ?? ""}`}`.trimEnd(),
  );
}

function asMermaid(nodes: Node[]): string[] {
  // Numbered, since a stage may be named like one of Mermaid's keywords.
  const id = (stage: string): string => `n${nodes.findIndex((node) => node.stage === stage)}`;
  return [
    "flowchart LR",
    ...nodes.map(({ stage, state, text }) => `  ${id(stage)}["${stage}<br>${text}"]:::${state}`),
    ...nodes.flatMap(({ stage, needs }) => needs.map((needed) => `  ${id(needed)} --> ${id(stage)}`)),
    ...Object.entries(FILLS).map(([state, fill]) => `  classDef ${state} fill:${fill},color:#000`),
  ];
}

export async function graphCommand(targets: string[], options: StudyOptions & { mermaid?: boolean }): Promise<void> {
  const nodes = nodesOf(await surveyStudy(buildRequest(targets, options)));
  console.log((options.mermaid ? asMermaid(nodes) : asText(nodes)).join("\n"));
}
