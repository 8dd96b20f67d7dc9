export { plainDateOf } from './columns/dates';
export { formatFault, formatPlace, type Fault, type Place } from './findings';
export { LIMITS, type Limits } from './limits';
export { FORMATS, readBook, readFiles, type ReadOptions } from './read-book';
export {
  canSkipFaults,
  wireRecordOf,
  skippedRowNotices,
  withIntakeNotices,
  type Change,
  type Reading,
} from './reading';
export type { NamedBytes } from './sources/source-file';
export { settingFault } from './sources/mapping';
export { likelyMistakes, type Warning } from './check/likely-mistakes';
export { starterFiles, type StarterOptions } from './starter/starter-book';
export { templateWorkbook } from './starter/template-workbook';
