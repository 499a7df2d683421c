// The current that drove a simulated antenna, from what is known of its excitation. Amplitudes are peak values.
import { abs, add, arg, type Complex, complex, div, polar } from "../../numerics/complex.ts";

export interface Excitation {
  /** What the simulator's phases refer to. */
  source: "voltage" | "wave";
  currentA?: Complex;
  impedanceOhm?: Complex;
  voltageV?: number;
  /** The real impedance from which `incidentW` came. */
  portOhm?: number;
  incidentW?: number;
  acceptedW?: number;
  radiatedW: number;
  efficiency?: number;
}

export interface Feed {
  currentA: Complex;
  impedanceOhm: Complex;
  /** What fixed the current's magnitude. Under `shape` it is that of an antenna without losses. */
  basis: "current" | "voltage" | "incident power" | "accepted power" | "shape";
}

/** An antenna of unknown impedance is taken as matched to its port, or else to `loadOhm`. */
export function feedOf(excitation: Excitation, loadOhm: number): Feed {
  const { source, currentA, voltageV, portOhm, incidentW, radiatedW, efficiency } = excitation;
  const stated = excitation.impedanceOhm;
  const impedanceOhm = stated ?? complex(portOhm ?? loadOhm);
  if (currentA) return { currentA, impedanceOhm, basis: "current" };
  if (voltageV && stated) return { currentA: div(complex(voltageV), stated), impedanceOhm, basis: "voltage" };
  const loopOhm = add(impedanceOhm, complex(portOhm ?? loadOhm));
  const fed = (magnitudeA: number, basis: Feed["basis"]): Feed => ({
    currentA: polar(magnitudeA, -arg(source === "wave" ? loopOhm : impedanceOhm)),
    impedanceOhm,
    basis,
  });
  // A wave of power P is a source of 2·√(2·P·Z₀) behind Z₀.
  const ofWaveA = (powerW: number): number => Math.sqrt(8 * powerW * (portOhm ?? loadOhm)) / abs(loopOhm);
  const ofAcceptedA = (powerW: number): number => Math.sqrt((2 * powerW) / impedanceOhm.re);
  const acceptedW = excitation.acceptedW ?? (efficiency && radiatedW / efficiency);
  if (incidentW && portOhm) return fed(ofWaveA(incidentW), "incident power");
  if (acceptedW && stated) return fed(ofAcceptedA(acceptedW), "accepted power");
  return fed(incidentW ? ofWaveA(incidentW) : ofAcceptedA(acceptedW ?? radiatedW), "shape");
}
