import { PAPER_SCENARIO, type Scenario } from "../../src/rehearsal/scenario.ts";

/** The paper's flights on fewer comb lines. */
export const SHORT_COMB = { ...PAPER_SCENARIO, linesMhz: [35, 45, 55, 65, 75] };

/** A bow tie, whose flown version droops and is wider: scale, lift and ground cannot make that of the model. */
export const BOW_TIE: Scenario = {
  ...PAPER_SCENARIO,
  site: { latitudeDeg: 43.3, longitudeDeg: 76.9, altitudeM: 900 },
  bearingDeg: 17,
  deck: `SY arm=1.1, flare=0.35, tip=2.2
GW 1 3 -0.15 0 2.4 0.15 0 2.4 0.003
GW 2 9 0.15 0 2.4 arm flare tip 0.003
GW 3 9 0.15 0 2.4 arm -flare tip 0.003
GW 4 9 -0.15 0 2.4 -arm flare tip 0.003
GW 5 9 -0.15 0 2.4 -arm -flare tip 0.003
GE 0
EX 0 1 2 0 1 0
EN
`,
  referenceHeightM: 2.3,
  balunRatio: 1,
  linesMhz: [40, 50, 60, 70],
  departure: { scale: 1.03, liftM: 0.15, permittivity: 8, rippleDb: 0.8, symbols: { flare: 0.45, tip: 2 } },
  optical: "track",
  // No analysis can see the mean of the source's drift between flights.
  errors: { ...PAPER_SCENARIO.errors, sourceOffsetDb: 0 },
};

/** Nothing like the paper's: a two-wire Yagi that leans sideways, in the north, at 110 to 190 MHz, flown at 55 m. */
export const OTHER_SCENARIO: Scenario = {
  ...PAPER_SCENARIO,
  site: { latitudeDeg: 52.9, longitudeDeg: 6.87, altitudeM: 15 },
  declinationDeg: -21,
  inclinationDeg: 68,
  bearingDeg: 311,
  deck: "GW 1 11 -0.48 0 0.75 0.48 0 0.75 0.004\nGW 2 11 -0.7 0.25 0.45 0.7 0.25 0.45 0.004\nGE 0\nEX 0 1 6 0 1 0\nEN\n",
  departure: { scale: 1.02, liftM: 0, permittivity: 5.5, rippleDb: 1.2 },
  referenceHeightM: 0.7,
  belowDroneM: 0.3,
  balunRatio: 1,
  linesMhz: [110, 130, 150, 170, 190],
  distanceM: 55,
  optical: "track",
  flights: { phi: 2, "theta-horizontal": 2, "theta-vertical": 2 },
  // No analysis can see the source drift between flights, and two flights do not average it away.
  errors: { ...PAPER_SCENARIO.errors, sourceOffsetDb: 0 },
};
