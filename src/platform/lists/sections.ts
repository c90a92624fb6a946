/** Numbers the rows of a sectioned list: each section is a header and then its items. */

/** A header has the index -1. */
export interface Place {
  section: number;
  index: number;
}

export class Sections {
  readonly rowCount: number;
  /** The row at which each section starts. An empty one that is not shown starts where the next one does. */
  private readonly starts: Uint32Array;

  constructor(sectionCount: number, lengthOf: (section: number) => number, { showsEmpty = false } = {}) {
    this.starts = new Uint32Array(sectionCount);
    let row = 0;
    for (let section = 0; section < sectionCount; section++) {
      this.starts[section] = row;
      const length = lengthOf(section);
      if (length > 0 || showsEmpty) row += length + 1;
    }
    this.rowCount = row;
  }

  /** The row of a section's header. */
  startOf(section: number): number {
    return this.starts[section];
  }

  placeOf(row: number): Place {
    let low = 0;
    for (let high = this.starts.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (this.starts[middle] <= row) low = middle;
      else high = middle;
    }
    return { section: low, index: row - this.starts[low] - 1 };
  }
}
