const CHUNK_BITS = 8;
const CHUNK_ROWS = 1 << CHUNK_BITS;

/** Rows of numbers in a third of the memory that objects take, and never copied as they grow. */
export class Rows {
  length = 0;
  readonly width: number;
  private readonly chunks: Float64Array[] = [];

  constructor(width: number) {
    this.width = width;
  }

  push(values: number[]): void {
    if (this.length % CHUNK_ROWS === 0) this.chunks.push(new Float64Array(CHUNK_ROWS * this.width));
    const chunk = this.chunks[this.chunks.length - 1];
    const at = (this.length % CHUNK_ROWS) * this.width;
    for (let column = 0; column < this.width; column++) chunk[at + column] = values[column];
    this.length++;
  }

  pop(): void {
    if (--this.length % CHUNK_ROWS === 0) this.chunks.pop();
  }

  get(row: number, column: number): number {
    return this.chunks[row >> CHUNK_BITS][(row & (CHUNK_ROWS - 1)) * this.width + column];
  }

  set(row: number, column: number, value: number): void {
    this.chunks[row >> CHUNK_BITS][(row & (CHUNK_ROWS - 1)) * this.width + column] = value;
  }

  /** The rows around `x` in the first column, which must ascend. Beyond its ends, and on a row, both are the same. */
  around(x: number): [lower: number, upper: number] {
    let [lower, upper] = [0, this.length - 1];
    if (x >= this.get(upper, 0)) return [upper, upper];
    while (upper - lower > 1) {
      const middle = (lower + upper) >> 1;
      if (this.get(middle, 0) <= x) lower = middle;
      else upper = middle;
    }
    return [lower, x <= this.get(lower, 0) ? lower : upper];
  }
}
