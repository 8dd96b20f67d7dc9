export * from './alerts';
export * from './api';
export * from './records';
export * from './results';
export * from './operations';
export * from './periods';
export * from './browsing';
export * from './access';
