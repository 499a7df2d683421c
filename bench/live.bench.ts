// Needs Debian's chromium.
import { spawn } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { median } from "../src/numerics/statistics.ts";
import { launchChromium } from "../test/support/browser.ts";
import { copyCheckout } from "../test/support/checkout.ts";
import { type Figure, inScratch, speedUp, timeMs, versions } from "./measure.ts";

const PICTURE = "#figure-15 + figure img";

/** From saving a new edge for figure 15 until the browser has decoded the new picture. */
async function editsMs(folder: string, [node, bin]: string[]): Promise<number[]> {
  const watcher = spawn(node, [bin, "watch", "--port", "0"], {
    cwd: folder,
    stdio: ["ignore", "ignore", "pipe"],
  });
  const browser = await launchChromium();
  try {
    const url = await new Promise<string>((resolve) =>
      watcher.stderr.on("data", (chunk) => resolve(/http:\S+/.exec(chunk)?.[0] ?? "")),
    );
    const page = await browser.newPage();
    await page.goto(url);
    const path = join(folder, existsSync(join(folder, "pipelines")) ? "pipelines/paper.yaml" : "pipeline.yaml");
    const text = readFileSync(path, "utf8");
    const times: number[] = [];
    for (const edgeDeg of [79, 78, 77, 76, 75, 74, 73]) {
      await setTimeout(1500);
      const before = await page.getAttribute(PICTURE, "src");
      const start = performance.now();
      writeFileSync(path, text.replace("{ max_zenith_deg: 80 }", `{ max_zenith_deg: ${edgeDeg} }`));
      await page.waitForFunction(
        ([selector, old]) => {
          const image = document.querySelector(selector as string) as HTMLImageElement;
          return image.complete && image.getAttribute("src") !== old;
        },
        [PICTURE, before],
      );
      times.push(performance.now() - start);
    }
    return times;
  } finally {
    await browser.close();
    await new Promise((resolve) => watcher.once("close", resolve).kill("SIGINT"));
  }
}

export default function measure(): Promise<Figure[]> {
  return inScratch(async (scratch) => {
    const times: number[][] = [];
    for (const { name, root, command } of versions()) {
      const folder = join(scratch, name);
      copyCheckout(folder, root);
      timeMs([...command, "build"], folder);
      times.push(await editsMs(folder, command));
    }
    return [
      speedUp(
        "Watch: a plot setting to the browser",
        times.map((all) => ({ ms: median(all) })),
      ),
      speedUp(
        "Watch: the first such edit, on cold workers",
        times.map(([ms]) => ({ ms })),
      ),
    ];
  });
}
