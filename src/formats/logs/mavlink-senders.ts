// A telemetry link also carries gimbals, companion computers, trackers and other drones. Each sender is kept apart.
import type { InputFile, Warn } from "../../common/input.ts";
import { toDeg } from "../../numerics/angles.ts";
import { fail } from "../source.ts";
import { Recorder } from "./recorder.ts";

export const [HEARTBEAT, SYSTEM_TIME, GPS_RAW_INT, ATTITUDE, GLOBAL_POSITION_INT] = [0, 2, 24, 30, 33];
/** MAV_COMP_ID_AUTOPILOT1, MAV_AUTOPILOT_INVALID and MAV_MODE_FLAG_SAFETY_ARMED. */
const [AUTOPILOT_COMPONENT, NO_AUTOPILOT, ARMED] = [1, 8, 128];
/** MAV_TYPE of an antenna tracker, a ground station, a rover and a boat. */
const ON_THE_GROUND = [5, 6, 10, 11];
/** Before 2001, a clock has not been set. */
const FIRST_TIME_S = 1e9;
/** More than the height of a vehicle on the ground drifts by. */
const FLOWN_M = 5;

export class Sender {
  readonly recorder = new Recorder();
  /** How far its clock is ahead of the ground station's. */
  readonly aheadS: number[] = [];
  readonly system: number;
  readonly component: number;
  /** Until its heartbeat says otherwise. */
  canFly = true;
  private hasFix = true;
  private armed = true;
  private bootS = 0;
  private lowestM = Infinity;
  private highestM = -Infinity;

  constructor(system: number, component: number) {
    this.system = system;
    this.component = component;
  }

  get hasFlown(): boolean {
    return this.highestM - this.lowestM > FLOWN_M;
  }

  record(id: number, body: DataView, stampS: number): void {
    const { recorder } = this;
    const bootS = body.getUint32(id === SYSTEM_TIME ? 8 : 0, true) / 1e3;
    if (id === HEARTBEAT) this.recordHeartbeat(body);
    else if (id === GPS_RAW_INT) this.hasFix = body.getUint8(28) >= 3;
    else if (id === ATTITUDE)
      recorder.add("attitude", bootS, ...[12, 8, 4].map((at) => toDeg(body.getFloat32(at, true))));
    else if (id === SYSTEM_TIME) {
      const utcS = Number(body.getBigUint64(0, true)) / 1e6;
      // A companion computer under the autopilot's address does not know its boot time.
      if (utcS < FIRST_TIME_S || bootS === 0) return;
      recorder.add("utc", bootS, utcS);
      this.aheadS.push(utcS - stampS);
    } else if (this.hasFix) {
      const heightM = body.getInt32(16, true) / 1e3;
      recorder.add("position", bootS, body.getInt32(4, true) / 1e7, body.getInt32(8, true) / 1e7);
      recorder.add("height", bootS, heightM, body.getInt32(12, true) / 1e3);
      // The ground station's clock is only the fallback.
      if (this.aheadS.length === 0) recorder.add("stamp", bootS, stampS);
      this.bootS = bootS;
      this.lowestM = Math.min(this.lowestM, heightM);
      this.highestM = Math.max(this.highestM, heightM);
    }
  }

  private recordHeartbeat(body: DataView): void {
    this.canFly = body.getUint8(5) !== NO_AUTOPILOT && !ON_THE_GROUND.includes(body.getUint8(4));
    const armed = (body.getUint8(6) & ARMED) !== 0;
    // A heartbeat has no time of its own.
    if (armed !== this.armed) this.recorder.add("armed", this.bootS, Number(armed));
    this.armed = armed;
  }
}

/** Of those that send positions: the one that can fly, then the autopilot of its system, then the one that did fly. */
export function autopilotOf(file: InputFile, senders: Sender[], warn: Warn): Sender {
  const prefer = (all: Sender[], test: (sender: Sender) => boolean): Sender[] =>
    all.some(test) ? all.filter(test) : all;
  const placed = senders.filter(({ recorder }) => recorder.has("position"));
  const remedy = "Use the log from the drone's own card.";
  if (placed.length === 0) fail(file, undefined, "the log holds no position with a 3D fix.", remedy);
  const vehicles = prefer(
    prefer(placed, ({ canFly }) => canFly),
    ({ component }) => component === AUTOPILOT_COMPONENT,
  );
  const [chosen, other] = prefer(vehicles, ({ hasFlown }) => hasFlown);
  const found = `the log holds the positions of ${vehicles.length} vehicles, the systems ${vehicles.map(({ system }) => system).join(", ")}.`;
  if (other) fail(file, undefined, found, remedy);
  if (vehicles.length > 1) warn({ file, message: `${found} Only ${chosen.system} flew, and it is used.` });
  return chosen;
}
