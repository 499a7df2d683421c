import { parse, stringify } from "yaml";
import { fromSiteFrame } from "../../src/physics/geodesy.ts";
import { rehearse } from "../../src/rehearsal/campaign.ts";
import { SHOWER } from "../../src/rehearsal/shower.ts";
import { OTHER_SCENARIO } from "./campaigns.ts";

/** The second antenna's voltages over the first one's. */
export const GAIN = 1.5;

/**
 * A synthetic station of two crossed antennas, each rehearsed at its own site with flights of its own. The second has
 * more gain than its model, and stands 30 m away along the shower's front, so that both hear the pulse at once.
 */
export function twoAntennas() {
  const across = ((SHOWER.azimuth_deg + 90) * Math.PI) / 180;
  const position = { east_m: 30 * Math.cos(across), north_m: 30 * Math.sin(across), up_m: 0 };
  const first = { ...OTHER_SCENARIO, bearingDeg: 41, flights: { phi: 1, "theta-horizontal": 1, "theta-vertical": 1 } };
  const site = { ...first.site, ...fromSiteFrame(first.site, position.east_m, position.north_m) };
  const [x, y] = [rehearse(first, 7), rehearse({ ...first, site, bearingDeg: first.bearingDeg - 90 }, 8)];
  const files = { ...x };
  for (const [path, content] of Object.entries(y)) {
    const moved = path.endsWith("optical.csv")
      ? withColumns(content, { east_m: (m) => m + position.east_m, north_m: (m) => m + position.north_m })
      : content;
    files[`y/${path}`] = moved;
  }
  const [campaign, other] = [x, y].map((own) => parse(own["campaign.yaml"]));
  const { traces } = campaign.events[0];
  files[traces] = withColumns(files[traces], { channel_2_v: (volts) => GAIN * volts });
  // A cable that is said to lose more than it does makes the antenna that much stronger.
  files["y/cable.s2p"] = x[campaign.receiver.cable].replace(/^\d.*/gm, (line) =>
    line
      .split(" ")
      .map((cell, i) => ([3, 5].includes(i) ? Number(cell) - 20 * Math.log10(GAIN) : cell))
      .join(" "),
  );
  const flightsOf = (id, folder, { flights }) =>
    flights.map(({ log, sweeps, background, optical_track, dgps_track, ...flight }) => ({
      ...flight,
      id: `${flight.id}-${id}`,
      log: folder + log,
      optical_track: folder + optical_track,
      sweeps: { [id]: folder + sweeps },
      background: { [id]: folder + background },
    }));
  files["campaign.yaml"] = stringify(
    {
      ...campaign,
      antenna: undefined,
      antennas: [
        { id: "x", ...campaign.antenna },
        { id: "y", ...other.antenna, position },
      ],
      receiver: { cable: { x: campaign.receiver.cable, y: "y/cable.s2p" } },
      flights: [...flightsOf("x", "", campaign), ...flightsOf("y", "y/", other)],
    },
    { aliasDuplicateObjects: false },
  );
  return files;
}

function withColumns(table, changes) {
  const [header, ...rows] = table
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const changed = rows.map((cells) => cells.map((cell, i) => changes[header[i]]?.(Number(cell)) ?? cell));
  return `${[header, ...changed].join("\n")}\n`;
}
