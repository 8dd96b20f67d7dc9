export * from './alerts';
export * from './api';
export * from './records';
export * from './results';
