import type { AboutSource, SourceNote } from '@kapital/contracts';
import { regimeOf, type Institution } from '@kapital/domain';
import { Inject, Injectable } from '@nestjs/common';
import { LiveBook } from './live-book';
import { PeriodParts } from './store/period-parts';
import { PeriodStore, type StoredPeriod } from './store/period-store';
import type { HeldBook } from './work/inputs';

export type FoundBook = { readonly note: SourceNote; load(): Promise<HeldBook> } & (
  | { readonly period: StoredPeriod }
  | { readonly period?: undefined; readonly record: Institution; readonly revision: number }
);

/** Finds a book, closed or live. Finding is cheap, so a wrong name is refused before any work is queued. */
@Injectable()
export class Shelf {
  constructor(
    @Inject(LiveBook) private readonly live: LiveBook,
    @Inject(PeriodStore) private readonly periods: PeriodStore,
    @Inject(PeriodParts) private readonly parts: PeriodParts,
  ) {}

  async find({ institution, source }: AboutSource): Promise<FoundBook> {
    if ('revision' in source) {
      const { revision } = source;
      const record = await this.live.institutionAt(institution, revision);
      const rule_set = regimeOf(record)?.ruleSet ?? null;
      return {
        record,
        revision,
        note: { id: `r${revision}`, closed: false, reporting_date: record.reporting_date, rule_set },
        load: async () => ({ inputs: await this.live.inputs(institution, revision) }),
      };
    }
    const period = await this.periods.require(institution, source);
    const { id, reporting_date, rule_set } = period.entry;
    return {
      period,
      note: { id, closed: true, reporting_date, rule_set },
      load: async () => ({
        inputs: await this.parts.all(period, 'inputs'),
        result: await this.periods.resultOf(period),
      }),
    };
  }
}
