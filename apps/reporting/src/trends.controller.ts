import {
  DEADLINES,
  HEADLINE_HISTORY,
  Problem,
  RWA_MOVEMENT,
  type DeadlineCalendar,
  type Eventual,
  type HeadlineHistory,
  type PeriodMovement,
  type RequestOf,
} from '@kapital/contracts';
import { addYears, calendarNoticesOf, deadlinesOf } from '@kapital/domain';
import { Controller, Inject } from '@nestjs/common';
import { MessagePattern } from '@nestjs/microservices';
import { LiveBook } from './live-book';
import { Shelf } from './shelf';
import { HistoryStore } from './store/history-store';
import { PeriodStore } from './store/period-store';
import { Workshop } from './workshop';

const CALENDAR_YEARS_MAX = 10;

@Controller()
export class TrendsController {
  constructor(
    @Inject(Workshop) private readonly workshop: Workshop,
    @Inject(Shelf) private readonly shelf: Shelf,
    @Inject(LiveBook) private readonly live: LiveBook,
    @Inject(PeriodStore) private readonly periods: PeriodStore,
    @Inject(HistoryStore) private readonly headlines: HistoryStore,
  ) {}

  @MessagePattern(RWA_MOVEMENT.pattern)
  async movement({ institution, ...sources }: RequestOf<typeof RWA_MOVEMENT>): Promise<Eventual<PeriodMovement>> {
    const from = await this.shelf.find({ institution, source: sources.from });
    const to = await this.shelf.find({ institution, source: sources.to });
    return this.workshop.remembered('movement', [institution, from.note.id, to.note.id], async () => {
      const movement = await this.workshop.compute('movement', { from: await from.load(), to: await to.load() });
      return { ...movement, from: { ...from.note, ...movement.from }, to: { ...to.note, ...movement.to } };
    });
  }

  @MessagePattern(HEADLINE_HISTORY.pattern)
  async history({ institution, since, points: count }: RequestOf<typeof HEADLINE_HISTORY>): Promise<HeadlineHistory> {
    const points = await this.headlines.points(institution, since, count);
    const closed = await this.periods.standing(institution);
    if (points.length + closed.length === 0) await this.live.institutionAt(institution);
    return { points, closed };
  }

  @MessagePattern(DEADLINES.pattern)
  async deadlines({ institution, scope, ...span }: RequestOf<typeof DEADLINES>): Promise<DeadlineCalendar> {
    const reporter = { institution: await this.live.institutionAt(institution) };
    const { from = reporter.institution.reporting_date, until = addYears(from, 1) } = span;
    if (until < from || until > addYears(from, CALENDAR_YEARS_MAX))
      throw new Problem(400, 'bad-query', `until must lie from ${from} to ${CALENDAR_YEARS_MAX} years after it.`);
    const closed = new Set((await this.periods.standing(institution)).map((period) => period.reporting_date));
    const items = deadlinesOf(reporter, from, until)
      .filter((deadline) => scope === 'all' || deadline.scope === scope)
      .map((deadline) => ({ ...deadline, closed: closed.has(deadline.period_end) }));
    return { from, until, items, notices: calendarNoticesOf(reporter, from, until) };
  }
}
