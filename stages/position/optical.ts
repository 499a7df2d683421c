import { camerasSchema } from "../../schemas/cameras.ts";
import { dateOrderSchema, idSchema } from "../../schemas/campaign.ts";
import { opticalParams } from "../../schemas/params.ts";
import { opticalSchema } from "../../schemas/tracks.ts";
import { triangulate } from "../../src/analysis/optical/triangulate.ts";
import { InputError } from "../../src/common/input.ts";
import { file, object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { readTrack } from "../../src/formats/track-table.ts";
import { median } from "../../src/numerics/statistics.ts";
import { viewOf } from "./camera-view.ts";

/** A flight's optical track: as given, or triangulated from two cameras. */
export default defineStage({
  inputs: object(
    {},
    { id: idSchema, track: file("A finished track."), cameras: camerasSchema, date_order: dateOrderSchema },
  ),
  params: object({ optical: opticalParams }),
  result: opticalSchema,
  async run({ inputs: { id, track, cameras, date_order }, params: { optical }, warn }) {
    const options = { warn, dateOrder: date_order };
    const named = id === undefined ? {} : { id: String(id) };
    if (track && cameras) {
      throw new InputError({
        key: "cameras",
        message: "this flight has both cameras and an optical_track.",
        remedy: "Keep one of the two.",
      });
    }
    if (!cameras)
      return { value: { ...named, points: track ? readTrack(track, options) : [], cameras: [], missesM: [] } };

    const first = await viewOf(cameras[0], "cameras.0", optical, options);
    const second = await viewOf(cameras[1], "cameras.1", optical, options);
    const crossings = triangulate(first, second, optical.max_gap_s);
    const missesM = crossings.map(({ missM }) => missM);
    const points = crossings.flatMap(({ missM, ...point }) => (missM <= optical.max_miss_m ? point : []));
    if (points.length <= crossings.length / 2) {
      const seen = `they follow the drone in ${first.sightings.length} and ${second.sightings.length} frames`;
      throw new InputError({
        key: "cameras",
        message:
          crossings.length > 0
            ? `the cameras' lines of sight miss each other by ${median(missesM).toFixed(1)} m.`
            : `the cameras never see the drone together: ${seen}.`,
        remedy: "Check each camera's clock_offset_s, position and landmarks.",
      });
    }
    return { value: { ...named, points, cameras: [first.report, second.report], missesM } };
  },
});
