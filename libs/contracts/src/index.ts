export * from './records/field-reader';
export * from './records/record-reader';
export * from './records/suggest';
