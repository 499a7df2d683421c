// Runs one task wherever an executor has put it: loads inputs, calls the stage, checks and stores the result.
import { isInputError, type Notice } from "../../common/input.ts";
import { list, object, STRING } from "../../common/schema.ts";
import type { StageContext, StageOutput } from "../../common/stage.ts";
import { Evicted, Store } from "../cache/store.ts";
import { decodeValue, encodeValue } from "../cache/values.ts";
import { schemaAt, schemaErrors } from "../graph/json-schema.ts";
import type { Signature } from "../graph/modules.ts";
import { hashBytes, mapValues, valueAt } from "../json.ts";
import { errorCode, errorMessage, isReadOnly } from "../problem.ts";
import { isPublishable } from "../publish/manifest.ts";
import { type Job, type JobOutcome, mapFiles, type TaskNotice, type TaskRecord } from "../task.ts";
import { JobFiles } from "./job-files.ts";
import { loadCode, thrownAt } from "./load-code.ts";
import { storedResult } from "./recent-results.ts";

const HEADLINES = list({ ...object({ label: STRING, text: STRING }), additionalProperties: true });

type Values = Record<string, unknown>;

interface LoadedStage extends Signature {
  run(context: StageContext<Values, Values>): Promise<StageOutput<unknown>>;
}

const fingerprint = (schema: object = {}): string => hashBytes(JSON.stringify(schema));

function loadInputs(job: Job, stage: LoadedStage, store: Store, files: JobFiles): Values {
  const values = mapFiles(job.values, (reference, path) => files.open(reference, path)) as Values;
  for (const [input, hashes] of Object.entries(job.results)) {
    const path = input.split(".");
    const schema = schemaAt(stage.inputs, path);
    const results = [hashes].flat().map((hash) => decodeValue(storedResult(hash, store)));
    const value = Array.isArray(hashes) ? results.map((result) => result.value) : results[0].value;
    // A result that was stored under the very schema that this stage asks for has passed it already.
    const { items, ...ofList } = schema;
    const asked = fingerprint(Array.isArray(hashes) ? items : schema);
    const passed = results.every((result) => result.schema === asked);
    const [error] = passed && !Array.isArray(hashes) ? [] : schemaErrors(passed ? ofList : schema, value);
    if (error) throw new Error(`the input ${input}${error.instancePath} ${error.message}`);
    (valueAt(values, path.slice(0, -1)) as Values)[path[path.length - 1]] = value;
  }
  return values;
}

function storeOutput(output: StageOutput<unknown>, stage: LoadedStage, store: Store): Omit<TaskRecord, "warnings"> {
  if (output?.value === undefined) throw new Error("run() must return { value }");
  const encoded = encodeValue(output.value, fingerprint(stage.result));
  const [error] = schemaErrors(stage.result, output.value);
  if (error) throw new Error(`the result${error.instancePath} ${error.message}`);
  const [fault] = output.headlines ? schemaErrors(HEADLINES, output.headlines) : [];
  if (fault) throw new Error(`headlines${fault.instancePath} ${fault.message}; write them as [{ label, text }]`);
  const files = mapValues(output.files ?? {}, (content, path) => {
    if (typeof content !== "string" && !ArrayBuffer.isView(content))
      throw new Error(`"${path}" is neither text nor bytes`);
    if (!isPublishable(path)) throw new Error(`"${path}" is not a plain path below the outputs folder`);
    return store.put(content);
  });
  return { value: store.put(encoded), files, headlines: output.headlines ?? [] };
}

export async function runJob(job: Job): Promise<JobOutcome> {
  const store = new Store(job.cacheDir);
  const files = new JobFiles();
  const placed = ({ file, key, ...rest }: Notice): TaskNotice => ({
    ...rest,
    file: file && files.placeOf(file),
    key: key?.split("."),
  });
  try {
    const stage = (await loadCode(job.code, store)) as LoadedStage;
    const inputs = loadInputs(job, stage, store, files);
    const warnings: TaskNotice[] = [];
    const output = await stage.run({
      inputs,
      params: job.params,
      programs: mapValues(job.programs, Boolean),
      warn(notice): void {
        if (typeof notice?.message !== "string") throw new Error("warn() takes { message }");
        warnings.push(placed(notice));
      },
    });
    files.throwIfChanged();
    const record = { ...storeOutput(output, stage, store), warnings };
    store.writeRecord("tasks", job.key, record);
    return { record };
  } catch (error) {
    if (files.changed) return { failure: { kind: "stage", message: files.changed.message } };
    if (error instanceof Evicted) return { failure: { kind: "evicted", message: error.message } };
    if (errorCode(error) === "ENOSPC")
      return {
        failure: {
          kind: "stage",
          message: errorMessage(error),
          remedy: "The disk is full. Free some room, with `gc` for one, and build again.",
        },
      };
    if (isReadOnly(error) && errorMessage(error).includes(store.root)) {
      const message = `the cache ${job.cacheDir} does not hold its result, and is read-only.`;
      return { failure: { kind: "stage", message, remedy: "Copy the cache, and name the copy with --cache." } };
    }
    if (isInputError(error)) return { failure: { kind: "input", ...placed(error.notice) } };
    const place = thrownAt(error, job.code, store);
    return { failure: { kind: "stage", message: errorMessage(error) + (place ? ` (at ${place})` : "") } };
  }
}
