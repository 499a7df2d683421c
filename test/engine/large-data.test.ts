import { randomBytes } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { sizeOf, sliceOf } from "../../src/common/input.ts";
import { decodeValue, encodeValue } from "../../src/engine/cache/values.ts";
import { hashFile, openFile } from "../../src/engine/files.ts";
import { JobFiles } from "../../src/engine/run/job-files.ts";
import { build } from "../support/cli.ts";
import { edit, scratch } from "../support/files.ts";
import { IMPORTS, toyStudy } from "../support/toy-study.ts";

test.each([
  [Float64Array.of(1.5, -0)],
  [{ text: "é\n", none: null, rows: [{ a: Float64Array.of(1, 2, 3).subarray(1) }, { a: new Float64Array() }] }],
  [{ long: Array.from({ length: 5000 }, (_, i) => i / 7), mixed: [1, 2, 3, 4, 5, 6, 7, "8"], like: ["\0n8", "\0t"] }],
])("results come back from the store as they went in: %#", (value) => {
  expect(decodeValue(encodeValue(value, "stamp"))).toEqual({ value, schema: "stamp" });
});

test("stages pass typed arrays, but no NaN in them and no plain list in their place", async () => {
  const { folder, at } = toyStudy({
    "count.ts": `${IMPORTS}export default defineStage({
      inputs: object({ text: file("") }), params: { type: "object" }, result: object({ codes: FLOATS }),
      run: ({ inputs }) => ({ value: { codes: Float64Array.from(inputs.text.bytes) } }) });`,
    "total.ts": `${IMPORTS}export default defineStage({
      inputs: object({ counts: list(object({ codes: FLOATS })) }), params: { type: "object" }, result: NUMBER,
      run: ({ inputs }) => ({ value: 0, files: { "sizes.txt": inputs.counts.map((c) => c.codes.byteLength).join() } }) });`,
  });
  await build(folder);
  expect(readFileSync(at("outputs/sizes.txt"), "utf8")).toBe("56,120");
  edit(at("count.ts"), (text) => text.replace("inputs.text.bytes", "[1, NaN]"));
  expect((await build(folder)).stderr).toContain("the result holds NaN at /codes/1");
  edit(at("count.ts"), (text) => text.replace("Float64Array.from([1, NaN])", "{ 0: 1 }"));
  expect((await build(folder)).stderr).toContain("the result/codes must be a Float64Array");
});

function storedFile(size) {
  const [path, bytes] = [join(scratch(onTestFinished), "data.bin"), randomBytes(size)];
  writeFileSync(path, bytes);
  const [files, hash] = [new JobFiles(), hashFile(path)];
  return { path, bytes, files, open: () => files.open({ $path: path, name: "data.bin", written: "", hash }, []) };
}

test.each([70_000, 17 << 20, (17 << 20) + 5])("slices of %i bytes are the same from every kind of file", (size) => {
  const { path, bytes, open } = storedFile(size);
  for (const file of [open(), openFile(path), { name: "data.bin", bytes }]) {
    expect(sizeOf(file)).toBe(size);
    for (const offset of [0, 65_530, size - 3, size, size + 9]) {
      for (const length of [0, 8, 200_000])
        expect(Buffer.compare(sliceOf(file, offset, length), bytes.subarray(offset, offset + length))).toBe(0);
    }
    expect(() => sliceOf(file, -1, 4)).toThrow(RangeError);
  }
});

test("a large file that changes between two slices fails its task, even if it changes back", () => {
  const { path, bytes, files, open } = storedFile(17 << 20);
  const file = open();
  sliceOf(file, 0, 8);
  writeFileSync(path, Buffer.from(bytes).fill(0, 9e6, 9e6 + 8));
  expect(() => sliceOf(file, 9e6, 8)).toThrow("changed during the build");
  expect(() => sizeOf(open())).toThrow("changed during the build");
  writeFileSync(path, bytes);
  expect(() => files.throwIfChanged()).toThrow("changed during the build");
});
