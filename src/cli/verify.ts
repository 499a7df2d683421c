import { plural } from "../common/text.ts";
import { verify } from "../engine/explain/verify.ts";
import { localExecutor } from "../engine/run/local-executor.ts";
import { someOf } from "./describe-change.ts";
import { withExecutor } from "./executors.ts";
import { EXIT, printable } from "./messages.ts";
import { type Display, progressDisplay } from "./progress.ts";
import { buildRequest, type StudyOptions } from "./study.ts";
import { exitCodeOf, printProblems } from "./summary.ts";

/** Moves year, month, day, weekday, hour, minute and second. */
const CLOCK_SHIFT_MS = 1000 * (402 * 86_400 + 5 * 3600 + 17 * 60 + 23);

export async function verifyCommand(targets: string[], options: StudyOptions): Promise<number> {
  const request = buildRequest(targets, options);
  let display: Display | undefined;
  const nextDisplay = (): Display => {
    display?.close();
    display = progressDisplay();
    return display;
  };
  const { tasks, failed, differing, alteredOutputs } = await withExecutor(
    () => localExecutor(request.jobs),
    (executor) =>
      withExecutor(
        () => localExecutor(request.jobs, CLOCK_SHIFT_MS),
        (rebuilder) => verify(request, executor, rebuilder, nextDisplay),
      ),
  ).finally(() => display?.close());
  if (failed) {
    printProblems(failed);
    return exitCodeOf(failed);
  }
  const [first, ...later] = differing;
  if (first) {
    const rest = later.length > 0 ? `\nLater tasks that differ: ${someOf(later.map(({ id }) => id)).join(", ")}` : "";
    console.log(
      printable(
        `${first.id} is the first task that differs from its cached run, in ${someOf(first.parts).join(", ")}.\n  Its stage may read the clock, unseeded randomness, or a file that is not among its inputs.${rest}`,
      ),
    );
  } else if (alteredOutputs.length > 0) {
    console.log(
      printable(
        `These outputs differ from the rebuild: ${someOf(alteredOutputs).join(", ")}\n  They are edited or out of date. A build restores them.`,
      ),
    );
  } else {
    console.log(`Rebuilt ${plural(tasks, "task")} without the cache: all bytes are the same.`);
    return EXIT.ok;
  }
  return EXIT.failed;
}
