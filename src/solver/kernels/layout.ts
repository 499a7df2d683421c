// How the kernels' data lie in memory, in bytes. Both TypeScript and AssemblyScript compile this file.

// A record describes two consecutive links of the path through all wires, one in each lane of a vector. A link is a
// segment, or the jump to the start of a wire. Each link starts where the last one ended, and shares that end's terms.
export const END_X = 0;
export const END_Y = 16;
export const END_Z = 32;
export const AXIS_X = 48;
export const AXIS_Y = 64;
export const AXIS_Z = 80;
/** Zero for a jump. */
export const LENGTH = 96;
export const RADIUS2 = 112;
/** 1 where the extended kernel applies at the start, then at the end; otherwise 0. */
export const EXTENDED = 128;
/** Two 32-bit segment numbers. A jump has the number after the last segment's. */
export const SEGMENT = 160;
// The kernels fill in the rest. A complex number takes two vectors.
/** cos and sin of half the electrical length. */
export const HALF_TURN = 176;
/** From the probe to the link's end, along the axis. */
export const AXIAL = 208;
export const RHO2 = 224;
export const RANGE2 = 240;
export const INCIDENCE = 256;
export const AXIS_ACROSS = 272;
export const RHO_ACROSS = 288;
export const AXIS_WEIGHT = 304;
export const RHO_WEIGHT = 336;
export const GREEN = 368;
export const GREEN_1 = 400;
export const GREEN_2 = 432;
export const INTEGRAL = 464;
/** The complex field of the terms A, B and C. */
export const FIELD = 496;
export const RECORD = 592;

/** A segment's complex terms A, B and C, of its current or of its field. */
export const TERMS_BYTES = 48;
/** A probe: its point, its direction, and the radius on which it matches. */
export const PROBE_BYTES = 56;
/** A short dipole: its point and its direction. */
export const DIPOLE_BYTES = 48;
/** A wire: its start, its direction, its segments' length and number, and its radius. */
export const WIRE_BYTES = 72;
/** A basis function's share on a segment: A, B and C, then the 32-bit numbers of function and segment. */
export const PIECE_BYTES = 32;
export const SHAPE_BYTES = 32;
/** In place of the number of tails at a basis function's end. */
export const GROUNDED_END = -1;
export const KINKED_END = -2;

/** Room for the tables of Sommerfeld's integrals. When it is full, they start afresh. */
export const TABLES_BYTES = 8 << 20;

/** The wave through the soil no longer matters once it has fallen by this power of e. */
export const SOIL_WAVE_DECAY = 6.0;

export const NO_GROUND = 0;
export const PERFECT_GROUND = 1;
/** Reflection coefficients. */
export const LOSSY_GROUND = 2;
/** Sommerfeld's integrals. */
export const EXACT_GROUND = 3;
