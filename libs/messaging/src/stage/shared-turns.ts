interface Waiting<Item, Outcome> {
  readonly item: Item;
  resolve(outcome: Outcome): void;
  reject(error: unknown): void;
}

/** What arrives while an institution's turn is under way shares the next one, and so one lock and one commit. */
export class SharedTurns<Item, Outcome> {
  private readonly queues = new Map<string, Waiting<Item, Outcome>[]>();

  constructor(
    private readonly run: (institution: string, items: readonly Item[]) => Promise<Outcome>,
    /** How much of a turn an item fills: a turn takes items up to a sum of 1, and always takes one. */
    private readonly shareOf: (item: Item) => number = () => 0,
  ) {}

  /** Gives the outcome of the turn that took the item. */
  join(institution: string, item: Item): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      const waiting = { item, resolve, reject };
      const queue = this.queues.get(institution);
      if (queue) queue.push(waiting);
      else void this.drain(institution, [waiting]);
    });
  }

  private async drain(institution: string, queue: Waiting<Item, Outcome>[]): Promise<void> {
    this.queues.set(institution, queue);
    while (queue.length > 0) {
      let filled = 0;
      const overflow = queue.findIndex(({ item }, at) => (filled += this.shareOf(item)) > 1 && at > 0);
      const taken = queue.splice(0, overflow < 0 ? queue.length : overflow);
      await this.run(
        institution,
        taken.map(({ item }) => item),
      ).then(
        (outcome) => taken.forEach((waiting) => waiting.resolve(outcome)),
        (error: unknown) => taken.forEach((waiting) => waiting.reject(error)),
      );
    }
    this.queues.delete(institution);
  }
}
