export type DecimalMark = '.' | ',';
export type DateOrder = 'day-first' | 'month-first';

/** How a column is to be read. */
export interface Verdict<Way> {
  /** Cells written any other way are refused. */
  readonly only?: Way;
  /** Applies to the cells that could be read either way. Without it they are refused. */
  readonly doubtful?: Way;
  /** Why `only` holds, for the refusal. */
  readonly because?: string;
}

interface Sighting {
  count: number;
  readonly example: string;
}

/**
 * Which of two ways of writing a column follows. Without a verdict it gathers evidence and reads doubtful cells on an
 * assumption; `upholds` then tells whether that reading can stand. So a clean file is read only once.
 */
export class Convention<Way extends string> {
  private readonly sightings = new Map<Way, Sighting>();
  private readonly assumptions = new Set<Way>();
  private first: Way | undefined;
  private firstSighting: Sighting | undefined;
  /** The cells that could be read either way: one for each set of marks, with and without a final zero. */
  private readonly doubtByShape = new Map<string, string>();

  constructor(
    private readonly guess: Way,
    readonly verdict?: Verdict<Way>,
  ) {}

  /** Notes a cell that can only be read one way. False if the verdict forbids that way. */
  admits(way: Way, text: string): boolean {
    const sighting = way === this.first ? this.firstSighting : this.sightings.get(way);
    if (sighting) sighting.count += 1;
    else {
      const fresh = { count: 1, example: text };
      this.sightings.set(way, fresh);
      if (!this.first) [this.first, this.firstSighting] = [way, fresh];
    }
    return (this.verdict?.only ?? way) === way;
  }

  /** `admits`, for a cell whose text is not at hand. False, with nothing noted, unless the column began in that way. */
  admitsAgain(way: Way): boolean {
    return way === this.first && (this.verdict?.only ?? way) === way && this.admits(way, '');
  }

  /** The way to read a cell that could be read either way. */
  resolve(text: string): Way | undefined {
    const shape = text.replace(/\d+(?=\d|[^\d\s]\d)/g, '').replace(/[1-9]/g, '1');
    if (!this.doubtByShape.has(shape)) this.doubtByShape.set(shape, text);
    if (this.verdict) return this.verdict.doubtful;
    const way = this.first ?? this.guess;
    this.assumptions.add(way);
    return way;
  }

  get doubts(): string[] {
    return [...this.doubtByShape.values()];
  }

  get waysSeen(): Way[] {
    return [...this.sightings.keys()];
  }

  /** What the column's own cells prove, if anything. A mixed column settles no doubt. */
  ownVerdict(): Verdict<Way> | undefined {
    const [commonest, other] = [...this.sightings].sort(([, a], [, b]) => b.count - a.count);
    if (!commonest) return undefined;
    const [only, { example }] = commonest;
    return { only, doubtful: other ? undefined : only, because: `the column also holds ${JSON.stringify(example)}` };
  }

  upholds({ doubtful }: Verdict<Way>): boolean {
    return (
      this.verdict !== undefined || (this.sightings.size < 2 && [...this.assumptions].every((way) => way === doubtful))
    );
  }
}
