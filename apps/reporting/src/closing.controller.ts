import {
  CLOSE_PERIOD,
  Problem,
  RESTATE_PERIOD,
  VERIFY_PERIOD,
  type CloseRequest,
  type Eventual,
  type Period,
  type RequestOf,
  type ResponseOf,
  type RestateRequest,
  type Verification,
} from '@kapital/contracts';
import { Controller, Inject } from '@nestjs/common';
import { MessagePattern } from '@nestjs/microservices';
import { version as PROGRAM_VERSION } from '../../../package.json';
import { headlineOf } from './headline';
import { LiveBook } from './live-book';
import { PeriodParts } from './store/period-parts';
import { PeriodStore } from './store/period-store';
import type { Frozen } from './work/freeze';
import { Workshop } from './workshop';

type Provenance = Pick<Period, 'version' | 'revision' | 'restates' | 'closed_by' | 'reason'>;

function entryOf({ result, input_hash, counts }: Frozen, provenance: Provenance): Period {
  return {
    id: `${result.reporting_date}.${provenance.version}`,
    institution: result.institution,
    ...provenance,
    closed_at: new Date().toISOString(),
    program_version: PROGRAM_VERSION,
    input_hash,
    ...counts,
    complete: result.complete,
    ...headlineOf(result),
  };
}

@Controller()
export class ClosingController {
  constructor(
    @Inject(Workshop) private readonly workshop: Workshop,
    @Inject(LiveBook) private readonly live: LiveBook,
    @Inject(PeriodStore) private readonly periods: PeriodStore,
    @Inject(PeriodParts) private readonly parts: PeriodParts,
  ) {}

  @MessagePattern(CLOSE_PERIOD.pattern)
  async close(request: CloseRequest): Promise<Eventual<Period>> {
    const { institution, revision, actor, reason = null } = request;
    const date = await this.dateToClose(request);
    const earlier = await this.earlierClose(request, date);
    if (earlier) return { done: true, value: earlier };
    return this.workshop.afresh('close', request, async () => {
      const frozen = await this.workshop.compute('freeze', { inputs: await this.live.inputs(institution, revision) });
      const entry = entryOf(frozen, { version: 1, revision, restates: null, closed_by: actor, reason });
      return (await this.periods.add(entry, frozen)) ? entry : ((await this.earlierClose(request, date)) as Period);
    });
  }

  @MessagePattern(RESTATE_PERIOD.pattern)
  restate(request: RestateRequest): Promise<ResponseOf<typeof RESTATE_PERIOD>> {
    const { institution, period, records, actor, reason } = request;
    return this.workshop.afresh('restate', request, async () => {
      const base = await this.periods.require(institution, period);
      const { id, version, revision, reporting_date } = base.entry;
      const overtaken = new Problem(
        409,
        'already-restated',
        `${id} has already been restated. Look at the latest version of ${reporting_date}, and correct that one.`,
      );
      const successor = async (): Promise<Period> => {
        const { entry } = await this.periods.require(institution, { reporting_date, version: version + 1 });
        if (entry.closed_by === actor && entry.reason === reason) return entry;
        throw overtaken;
      };
      if (!base.latest) await successor();
      const inputs = await this.parts.all(base, 'inputs');
      const frozen = await this.workshop.compute('restate', { inputs, records, institution, reporting_date });
      const entry = entryOf(frozen, { version: version + 1, revision, restates: id, closed_by: actor, reason });
      // The same restatement sent again, or carried out by two replicas, gets the same answer.
      const stored = (await this.periods.add(entry, frozen)) ? entry : await successor();
      if (stored.input_hash !== entry.input_hash) throw overtaken;
      return { ...stored, notices: frozen.notices };
    });
  }

  @MessagePattern(VERIFY_PERIOD.pattern)
  async verify(request: RequestOf<typeof VERIFY_PERIOD>): Promise<Eventual<Verification>> {
    const period = await this.periods.require(request.institution, request.period);
    const { id, input_hash, program_version } = period.entry;
    return this.workshop.afresh('verify', request, async () => {
      const outcome = await this.workshop.compute('reproduce', {
        input_hash,
        inputs: await this.parts.all(period, 'inputs'),
        exposures: await this.parts.all(period, 'exposures'),
        result: await this.periods.resultOf(period),
      });
      return { id, closed_with: program_version, checked_with: PROGRAM_VERSION, ...outcome };
    });
  }

  private async dateToClose({ institution, revision, reporting_date: meant }: CloseRequest): Promise<string> {
    const { reporting_date: date } = await this.live.institutionAt(institution, revision);
    if (meant === undefined || meant === date) return date;
    const left = await this.live.leftDateAt(institution, meant);
    const advice =
      left === undefined
        ? 'Check the date, or load the book of that date first.'
        : `It left ${meant} with revision ${left}. If no record of a later date came before that, close at revision ${left - 1}.`;
    throw new Problem(409, 'other-date', `At revision ${revision} the book is at ${date}, not ${meant}. ${advice}`);
  }

  /** The same close sent again gets the same answer. Any other is refused. */
  private async earlierClose(request: CloseRequest, reporting_date: string): Promise<Period | undefined> {
    const { entry } = (await this.periods.find(request.institution, { reporting_date, version: 1 })) ?? {};
    if (!entry) return undefined;
    const { revision, closed_by, closed_at, reason } = entry;
    if (revision === request.revision && closed_by === request.actor && reason === (request.reason ?? null))
      return entry;
    const detail = `${reporting_date} was closed by ${closed_by} at ${closed_at}, and never changes. To correct it, restate it.`;
    throw new Problem(409, 'already-closed', detail, { period: entry.id });
  }
}
