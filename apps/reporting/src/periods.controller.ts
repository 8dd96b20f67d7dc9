import {
  BOOK_TEXT,
  LIST_PERIODS,
  PERIOD_CORRECTIONS,
  PERIOD_EXPOSURE,
  PERIOD_EXPOSURES,
  Problem,
  READ_PERIOD,
  type Correction,
  type ListedPeriod,
  type Page,
  type PeriodWithResult,
  type RequestOf,
  type ResponseOf,
} from '@kapital/contracts';
import type { ExposureDetail } from '@kapital/domain';
import { Controller, Inject } from '@nestjs/common';
import { MessagePattern } from '@nestjs/microservices';
import { LiveBook } from './live-book';
import { Shelf } from './shelf';
import { PeriodParts } from './store/period-parts';
import { listed, PeriodStore } from './store/period-store';

@Controller()
export class PeriodsController {
  constructor(
    @Inject(PeriodStore) private readonly periods: PeriodStore,
    @Inject(PeriodParts) private readonly parts: PeriodParts,
    @Inject(Shelf) private readonly shelf: Shelf,
    @Inject(LiveBook) private readonly live: LiveBook,
  ) {}

  @MessagePattern(LIST_PERIODS.pattern)
  async list({ institution, ...request }: RequestOf<typeof LIST_PERIODS>): Promise<Page<ListedPeriod>> {
    const page = await this.periods.list(institution, request);
    // So that a misspelt id is not taken for an institution that has closed nothing.
    if (page.items.length === 0) await this.live.institutionAt(institution);
    return page;
  }

  @MessagePattern(READ_PERIOD.pattern)
  async period({ institution, period }: RequestOf<typeof READ_PERIOD>): Promise<PeriodWithResult> {
    const stored = await this.periods.require(institution, period);
    return { ...listed(stored), result: await this.periods.resultOf(stored) };
  }

  @MessagePattern(PERIOD_EXPOSURES.pattern)
  async exposures({ institution, period, ...page }: RequestOf<typeof PERIOD_EXPOSURES>): Promise<Page<ExposureDetail>> {
    return this.parts.page(await this.periods.require(institution, period), 'exposures', page);
  }

  @MessagePattern(PERIOD_EXPOSURE.pattern)
  async exposure({ institution, period, id }: RequestOf<typeof PERIOD_EXPOSURE>): Promise<ExposureDetail> {
    const stored = await this.periods.require(institution, period);
    const detail = await this.parts.exposure(stored, id);
    if (detail) return detail;
    throw new Problem(
      404,
      'unknown-exposure',
      `${stored.entry.id} weighs no exposure or holding ${JSON.stringify(id)}.`,
    );
  }

  @MessagePattern(PERIOD_CORRECTIONS.pattern)
  async corrections({ institution, period, ...page }: RequestOf<typeof PERIOD_CORRECTIONS>): Promise<Page<Correction>> {
    return this.parts.page(await this.periods.require(institution, period), 'corrections', page);
  }

  @MessagePattern(BOOK_TEXT.pattern)
  async book({ cursor, ...request }: RequestOf<typeof BOOK_TEXT>): Promise<ResponseOf<typeof BOOK_TEXT>> {
    const found = await this.shelf.find(request);
    const { id } = found.note;
    if (!found.period) return { id, ...(await this.live.text(request.institution, found.revision, cursor)) };
    const position = Number(cursor ?? 0);
    const text = await this.parts.text(found.period, 'inputs', position);
    return { id, text: text ?? '', next: text === undefined ? null : String(position + 1) };
  }
}
