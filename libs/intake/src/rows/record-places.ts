import type { Place } from '../findings';

interface Run {
  readonly from: number;
  readonly table: Place;
  readonly row: number;
}

/** Where each record of a list stands. Records mostly follow one another row by row, so only the breaks are kept. */
export class RecordPlaces {
  private readonly runs: Run[] = [];
  private length = 0;

  push(table: Place, row: number): void {
    const run = this.runs[this.runs.length - 1];
    if (run?.table !== table || row - run.row !== this.length - run.from)
      this.runs.push({ from: this.length, table, row });
    this.length += 1;
  }

  at(position: number): Place {
    let [low, high] = [0, this.runs.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if ((this.runs[middle] as Run).from <= position) low = middle;
      else high = middle - 1;
    }
    const { from, table, row } = this.runs[low] as Run;
    return Object.assign({}, table, { row: row + position - from });
  }
}
