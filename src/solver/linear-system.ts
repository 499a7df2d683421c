import type { Workspace } from "./kernels/workspace.ts";

/** With fewer rows for each side, refining costs more than single precision saves. */
const ROWS_PER_REFINED_SIDE = 200;

/** A·X = B in the kernels' memory: complex, row by row, with the columns of B after those of A. It starts as zeros. */
export class LinearSystem {
  /** The address after the system. */
  readonly end: number;
  private readonly space: Workspace;
  private readonly address: number;
  private readonly rows: number;
  private readonly columns: number;
  private readonly sides: number;
  private readonly unknowns: number;

  constructor(space: Workspace, address: number, unknowns: number, sides: number) {
    this.space = space;
    this.address = address;
    this.sides = sides;
    this.unknowns = unknowns;
    // The kernel works on tiles of four rows and two columns. Added rows say that an added unknown is zero.
    this.rows = 4 * Math.ceil(unknowns / 4);
    this.columns = this.rows + 2 * Math.ceil(sides / 2);
    this.end = space.reserve(address, 16 * this.rows * this.columns);
    space.doubles.fill(0, address / 8, this.end / 8);
  }

  /** The index among the workspace's doubles of the real part of an element of A. */
  at(row: number, column: number): number {
    return this.address / 8 + 2 * (row * this.columns + column);
  }

  get rowBytes(): number {
    return 16 * this.columns;
  }

  /** Likewise for B, which `solve` replaces by X. */
  sideAt(row: number, side: number): number {
    return this.at(row, this.rows + side);
  }

  solve(): void {
    const { space, address, rows, columns, sides, end } = this;
    for (let row = this.unknowns; row < rows; row++) space.doubles[this.at(row, row)] = 1;
    if (rows >= ROWS_PER_REFINED_SIDE * sides) {
      space.reserve(end, 8 * rows * (columns + 4 + 2 * sides));
      if (space.kernels.solveByRefinement(address, rows, columns, sides, end)) return;
    }
    space.kernels.solveInPlace(address, rows, columns);
  }
}
