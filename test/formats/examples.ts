// One synthetic flight and one synthetic sweep, in every format.
import { ardupilotBin, ardupilotText, flight, gpsWeek, mavlinkTlog, nmeaLog, px4Ulog } from "../support/recordings.ts";

export const FIXES = flight();
export const iso = (timeS) => new Date(Math.round(1e3 * timeS)).toISOString();
const table = (header, row) => `${[header, ...FIXES.map((fix, i) => row(fix, i))].join("\n")}\n`;
const place = (fix, between = ",") => fix.latitudeDeg.toFixed(7) + between + fix.longitudeDeg.toFixed(7);
const angles = (fix) => [fix.yawDeg, fix.pitchDeg, fix.rollDeg].join();
const feet = (fix) => (fix.heightM / 0.3048).toFixed(4);
const POS_COLUMNS = "% program : RTKPOST\n%  GPST  latitude(deg) longitude(deg) height(m) Q ns";

export const LOGS = {
  "ArduPilot .bin": ardupilotBin(FIXES),
  "ArduPilot .log": ardupilotText(FIXES),
  "MAVLink 1": mavlinkTlog(FIXES, 1),
  "MAVLink 2": mavlinkTlog(FIXES, 2),
  "PX4 1.14": px4Ulog(FIXES, false),
  "PX4 1.15": px4Ulog(FIXES, true),
  Airdata: table(
    "time(millisecond),datetime(utc),latitude,longitude,height_above_takeoff(feet), compass_heading(degrees), pitch(degrees), roll(degrees),altitude(feet),message",
    (fix, i) =>
      `${200 * i},${iso(fix.timeS).slice(0, 19).replace("T", " ")},${place(fix)},${feet(fix)},${angles(fix)},5085,"a, b"`,
  ),
  Litchi: table(
    "latitude,longitude,altitude(m),time(millisecond),datetime(utc),datetime(local),yaw(deg),pitch(deg),roll(deg)",
    (fix, i) =>
      `${place(fix)},${fix.heightM},${200 * i},${iso(fix.timeS).slice(0, 23).replace("T", " ")},2015-11-10 11:07:00,${angles(fix)}`,
  ),
  "our table": table(
    "time_utc,latitude_deg,longitude_deg,height_m,yaw_deg,pitch_deg,roll_deg",
    (fix) => `${iso(fix.timeS)},${place(fix)},${fix.heightM},${angles(fix)}`,
  ),
};

export const LOGS_WITHOUT_ATTITUDE = {
  "RTKLIB in calendar time": table(
    POS_COLUMNS,
    (fix) =>
      `${iso(fix.timeS + 17)
        .slice(0, 23)
        .replace("T", " ")
        .replaceAll("-", "/")}  ${place(fix, " ")} ${1550 + fix.heightM}  1 12`,
  ),
  "RTKLIB in week time": table(POS_COLUMNS, (fix) => {
    const [week, ms] = gpsWeek(fix.timeS);
    return `${week} ${(ms / 1e3).toFixed(3)}  ${place(fix, " ")} ${1550 + fix.heightM}  1 12`;
  }),
  GPX: `${table(
    '<gpx version="1.1" creator="logger"><trk><trkseg>',
    (fix) =>
      `<trkpt lat="${place(fix, '" lon="')}"><ele>${1550 + fix.heightM}</ele><time>${iso(fix.timeS)}</time></trkpt>`,
  )}</trkseg></trk></gpx>\n`,
  NMEA: nmeaLog(FIXES),
  "our table without angles": table(
    "time_utc,latitude_deg,longitude_deg,height_m",
    (fix) => `${iso(fix.timeS)},${place(fix)},${fix.heightM}`,
  ),
};

export const MIKROKOPTER = table(
  '<gpx creator="NC">',
  (fix) =>
    `<trkpt lat="${place(fix, '" lon="')}"><time>${iso(fix.timeS)}</time><extensions><Altimeter>${20 * fix.heightM}</Altimeter><Compass>017</Compass><NickAngle>3</NickAngle><RollAngle>-02</RollAngle></extensions></trkpt>`,
);

export const SWEEP = {
  frequenciesHz: [30e6, 31e6, 32e6, 33e6],
  levelsDbm: Float64Array.of(-50.5, -60.25, -70.75, -80.25),
};
const points = (row) => SWEEP.frequenciesHz.map((hz, i) => `${row(hz, SWEEP.levelsDbm[i].toFixed(2))}\n`).join("");

/** At 11:07:00 on the analyzer's clock, where they hold a time. */
export const SPECTRA = {
  FSH: `Date,10 / 11 / 2015,\nTime,11:07:00,\n\nFreq. [Hz],Magnitude [dBm], \n${points((hz, db) => `${hz},${db}, `)}`,
  "R&S ASCII": `Type;FSV;\nDate;10.Nov 15;\nx-Unit;Hz;\ny-Unit;dBm;\nTrace 1;;\nTrace Mode;CLR/WRITE;\nValues;4;\n${points((hz, db) => `${hz};${db.replace(".", ",")};-99,5`)}Trace 2;;\nTrace Mode;BLANK;\n`,
  "Keysight N934x": `#3123Machine Module,N9343C\n11:07:00 11.10.2015\nY Axis Unit,dBm\nNumber of Points,4\nX Axis Units,Hz\nTrace Data\n${points((hz, db) => `+${hz.toExponential(9)},${db},`)}`,
  "Keysight X-Series": `Trace\nSwept SA\nNumber of Points,4\nX Axis Units,Hz\nY Axis Units,dBm\nDATA\n${points((hz, db) => `${hz},${db}`)}`,
  "Keysight N9340": `File:\0,A10.CSV\0\nRef\0,0.00dBm\0\n\0\nTrace Data:(Unit:dBm)\0\nFrequency(Hz)\0,Trace1(VIEW)\0,\0\n${points((hz, db) => `${hz}\0,${db}\0,\0`)}`,
  FieldFox: `! FILETYPE CSV\n! DATA Freq,SA Clear-Write\n! FREQ UNIT MHz\n! DATA UNIT dBm\nBEGIN\n${points((hz, db) => `${hz / 1e6},${db}`)}END\n`,
  Rigol: `Trace1,\nFreq,,Amp,,\n${points((hz, db) => `   ${hz},Hz,   ${db}, dBm,`)}`,
};

/** The same, 20 dB higher. */
export const SDR_SPECTRA = {
  rtl_power: `2015-11-10, 11:07:00, 30000000, 32000000, 1000000.00, 64, -30.50, -40.25, -40.25
2015-11-10, 11:07:00, 32000000, 34000000, 1000000.00, 64, -50.75, -60.25, -60.25\n`,
  hackrf_sweep: `2015-11-10, 11:06:59.750000, 29500000, 30500000, 1000000.00, 20, -30.50
2015-11-10, 11:06:59.750000, 31500000, 32500000, 1000000.00, 20, -50.75
2015-11-10, 11:07:00.250000, 30500000, 31500000, 1000000.00, 20, -40.25
2015-11-10, 11:07:00.250000, 32500000, 33500000, 1000000.00, 20, -60.25\n`,
};
