import 'reflect-metadata';

export * from './embedded-services';
export * from './logger';
export * from './loop';
export * from './outbox';
export * from './service';
export * from './stage/condition-changes';
export * from './stage/documents';
export * from './stage/record-copies';
export * from './stage/stage';
export * from './stage/stage-runner';
export * from './stage/stream-turn';
export * from './transport/asker';
export * from './transport/handler-server';
export * from './worker-thread';
