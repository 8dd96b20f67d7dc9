// What `require('kapital')` gives. Every name here is a promise to programs, so the list stays short.
export { calculate, consolidate, formatMoney, KIND_NAMES, KINDS, money, RULE_SET_IDS } from '@kapital/domain';
export type {
  Basis,
  Book,
  CapitalItem,
  Condition,
  Counterparty,
  Exposure,
  ExposureDetail,
  Holding,
  Income,
  Institution,
  KindName,
  Link,
  Money,
  Notice,
  Protection,
  Rating,
  RecordOfKind,
  Result,
  RuleSetId,
} from '@kapital/domain';
export { bookOf, InvalidRecords, type RecordFault, type SourceRecord } from './book-of';
