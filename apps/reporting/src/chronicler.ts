import {
  fromWireFields,
  INSTITUTION_FIGURES,
  LIST_INSTITUTIONS,
  LOG_POSITION,
  Problem,
  type Progress,
} from '@kapital/contracts';
import { assembleResult, NO_OUTCOMES } from '@kapital/domain';
import { Asker, LOGGER, Loop, type Logger } from '@kapital/messaging';
import { Inject, Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { headlineOf } from './headline';
import { REPORTING_SETTINGS, type ReportingSettings } from './settings';
import { FileStore } from './store/file-store';
import { HistoryStore } from './store/history-store';

const INSTITUTIONS_PER_PAGE = 500;
const TIDY_EVERY_MS = 600_000;

/** Under a steady stream the figures are never quite at rest, so they may be this many records behind the log. */
const LAG_MAX = 1000;
/** And at most this share of it, which tells a small book's load from a stream. */
const LAG_SHARE_MAX = 0.01;

/** Figures that reflect half a load, or half a new date, are none of the bank's. */
function isWorthNoting({ seen, judged, settled }: Progress, revision: number): boolean {
  return judged === settled && Math.max(seen, revision) - settled <= Math.min(LAG_MAX, settled * LAG_SHARE_MAX);
}

/** Notes the headline figures as they move. It looks on a timer, so no other service ever waits for it. */
@Injectable()
export class Chronicler implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly loops: readonly Loop[];
  /** The revision of each institution's last note. */
  private readonly noted = new Map<string, number>();

  constructor(
    @Inject(Asker) private readonly asker: Asker,
    @Inject(HistoryStore) private readonly history: HistoryStore,
    @Inject(FileStore) private readonly files: FileStore,
    @Inject(REPORTING_SETTINGS) settings: ReportingSettings,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {
    const every = (ms: number, step: () => Promise<void>): Loop =>
      new Loop(
        () => step().then(() => false),
        ms,
        (error) => this.report(error),
      );
    this.loops = [
      every(settings.KAPITAL_HISTORY_INTERVAL_MS, () => this.noteAll()),
      every(TIDY_EVERY_MS, () => this.tidy()),
    ];
  }

  onApplicationBootstrap(): void {
    for (const loop of this.loops) loop.start();
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all(this.loops.map((loop) => loop.stop()));
  }

  private async noteAll(): Promise<void> {
    for (let cursor: string | undefined; ;) {
      const { items, next } = await this.asker.ask(LIST_INSTITUTIONS, { cursor, limit: INSTITUTIONS_PER_PAGE });
      for (const { id } of items) await this.note(id).catch((error: unknown) => this.report(error));
      if (next === null) return;
      cursor = next;
    }
  }

  private async note(institution: string): Promise<void> {
    const { revision, whole_revision: whole } = await this.asker.ask(LOG_POSITION, { institution });
    if (revision > whole || whole === this.noted.get(institution)) return;
    const { progress, outcomes, ...figures } = await this.asker.ask(INSTITUTION_FIGURES, { institution });
    if (!isWorthNoting(progress, whole)) return;
    const result = assembleResult(fromWireFields('institution', figures.institution), { ...NO_OUTCOMES, ...outcomes });
    await this.history.add(institution, progress.settled, headlineOf(result));
    this.noted.set(institution, progress.settled);
  }

  private async tidy(): Promise<void> {
    await this.history.thin();
    await this.files.removeUnused();
  }

  /** A service that is starting, stopping or rebuilding refuses; the next look makes up for it. */
  private report(err: unknown): void {
    this.logger[err instanceof Problem ? 'debug' : 'warn']({ err }, 'The history could not be kept; trying again.');
  }
}
