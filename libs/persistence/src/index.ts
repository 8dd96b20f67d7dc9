export * from './database';
export * from './embedded/embedded-postgres';
export * from './migration';
export * from './sql';
export * from './outage';
export * from './table';
export * from './text-array';
