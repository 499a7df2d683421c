import { BOOLEAN, FLOATS, type Infer, object, titled } from "../src/common/schema.ts";

/** A flight's log in the site frame, on its own clock. Each fix is time, east, north, height, yaw, pitch and roll. */
export const logSchema = titled("Log", object({ poses: FLOATS, hasAttitude: BOOLEAN, trueHeights: BOOLEAN }));

export type Log = Infer<typeof logSchema>;
