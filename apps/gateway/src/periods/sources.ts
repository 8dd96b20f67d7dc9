import {
  LOG_POSITION,
  Problem,
  READ_PERIOD,
  unknownInstitution,
  type BookSource,
  type Eventual,
  type PeriodKey,
  type Query,
} from '@kapital/contracts';
import { isIsoDate } from '@kapital/domain';
import { Asker } from '@kapital/messaging';
import { Inject, Injectable, type OnModuleDestroy } from '@nestjs/common';
import { WAIT_TIMEOUT_MS } from '../settling';

export const PERIOD_HELP = 'A closed date is named 2026-03-31 for its latest version, or 2026-03-31.1 for one version.';
export const SOURCE_HELP = `${PERIOD_HELP} The live book is named now, or r4711 as it stood at that revision.`;

function parsePeriod(text: string): PeriodKey | undefined {
  const [, date = '', version] = /^([\d-]{10})(?:\.([1-9]\d{0,5}))?$/.exec(text) ?? [];
  return isIsoDate(date) ? { reporting_date: date, version: version ? Number(version) : undefined } : undefined;
}

const badPeriod = (text: string, what: string, help: string): Problem =>
  new Problem(400, 'bad-period', `${JSON.stringify(text)} does not name ${what}. ${help}`);

export function periodKeyOf(text: string): PeriodKey {
  const key = parsePeriod(text);
  if (key) return key;
  throw badPeriod(text, 'a closed period', PERIOD_HELP);
}

/** Turns the names of books into ones that cannot move, and waits for long work on them. */
@Injectable()
export class Sources implements OnModuleDestroy {
  private stopping = false;

  constructor(@Inject(Asker) private readonly asker: Asker) {}

  async pin(institution: string, text: string): Promise<BookSource> {
    if (/^r[1-9]\d{0,14}$/.test(text)) return { revision: Number(text.slice(1)) };
    if (text === 'now') return { revision: await this.wholeRevision(institution) };
    const key = parsePeriod(text);
    if (key) return this.pinPeriod(institution, key);
    throw badPeriod(text, 'a book', SOURCE_HELP);
  }

  async pinPeriod(institution: string, period: PeriodKey): Promise<Required<PeriodKey>> {
    const version = period.version ?? (await this.asker.ask(READ_PERIOD, { institution, period })).version;
    return { reporting_date: period.reporting_date, version };
  }

  /** The latest position of the log that cuts through no request and no load. */
  async wholeRevision(institution: string): Promise<number> {
    const { revision, whole_revision } = await this.asker.ask(LOG_POSITION, { institution });
    if (revision === 0) throw unknownInstitution(institution);
    if (whole_revision > 0) return whole_revision;
    throw new Problem(409, 'load-open', 'The first load of this book is still open. Try again once it has finished.');
  }

  /** The service holds each question for a few seconds, so this does not spin. */
  async untilDone<Request, Value>(query: Query<Request, Eventual<Value>>, request: Request): Promise<Value> {
    for (const deadline = Date.now() + WAIT_TIMEOUT_MS; Date.now() < deadline && !this.stopping;) {
      const answer = await this.asker.ask(query, request);
      if (answer.done) return answer.value;
    }
    throw new Problem(503, 'still-working', 'The work goes on. Send the same request again to get its answer.', {
      retry_after_seconds: 1,
    });
  }

  onModuleDestroy(): void {
    this.stopping = true;
  }
}
