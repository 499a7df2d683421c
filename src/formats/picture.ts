import exifr from "exifr";
import type { Picture } from "../analysis/optical/spots.ts";
import type { InputFile } from "../common/input.ts";
import { fail } from "./source.ts";
import { parseTimeS } from "./time.ts";

const MAX_MEGAPIXELS = 64;

export function isJpeg({ bytes }: InputFile): boolean {
  return bytes[0] === 0xff && bytes[1] === 0xd8;
}

/** By the camera's clock, which is taken as UTC unless the picture gives its offset. */
export async function pictureTimeS(file: InputFile): Promise<number> {
  const pick = ["DateTimeOriginal", "SubSecTimeOriginal", "OffsetTimeOriginal"];
  const tags: Record<string, unknown> | undefined = await exifr
    .parse(file.bytes, { pick, reviveValues: false })
    .catch(() => undefined);
  const [stamp, fraction, offset] = pick.map((tag) => String(tags?.[tag] ?? "").trim());
  if (!stamp)
    fail(file, undefined, "this picture has no EXIF time.", "Use the camera's original files: editors may strip it.");
  const iso = stamp.replace(/^(\d+):(\d+):/, "$1-$2-");
  return parseTimeS(
    `${iso}${/^\d+$/.test(fraction) ? `.${fraction}` : ""}${/^[-+]\d/.test(offset) ? offset : ""}`,
    {},
    { file },
  );
}

/** As stored, without turning it by its EXIF orientation. Undefined if it is damaged. */
export async function decodePicture(file: InputFile): Promise<Picture | undefined> {
  // Loaded late, as most campaigns have no pictures.
  const { default: sharp } = await import("sharp");
  sharp.cache(false);
  const decoding = sharp(file.bytes, { limitInputPixels: 1e6 * MAX_MEGAPIXELS })
    .greyscale()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return decoding.then(
    ({ data, info }) => ({ widthPx: info.width, heightPx: info.height, grey: data }),
    () => undefined,
  );
}
