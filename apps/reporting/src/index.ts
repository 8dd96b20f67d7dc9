import { readSettings, type ServiceDefinition } from '@kapital/messaging';
import { Chronicler } from './chronicler';
import { ClosingController } from './closing.controller';
import { FormsController } from './forms.controller';
import { LiveBook } from './live-book';
import { MIGRATIONS } from './migrations';
import { PeriodsController } from './periods.controller';
import { REPORTING_SETTINGS, reportingSettingsSchema } from './settings';
import { Shelf } from './shelf';
import { FileStore } from './store/file-store';
import { HistoryStore } from './store/history-store';
import { PeriodParts } from './store/period-parts';
import { PeriodStore } from './store/period-store';
import { TrendsController } from './trends.controller';
import { Workshop } from './workshop';

/** Consumes no events, so it can hold no other service back: it asks for what it needs. */
export const REPORTING: ServiceDefinition = {
  name: 'reporting',
  migrations: MIGRATIONS,
  settings: [reportingSettingsSchema],
  controllers: [ClosingController, PeriodsController, FormsController, TrendsController],
  providers: [
    { provide: REPORTING_SETTINGS, useFactory: () => readSettings(reportingSettingsSchema) },
    ...[PeriodStore, PeriodParts, FileStore, HistoryStore],
    ...[LiveBook, Shelf, Workshop, Chronicler],
  ],
};
