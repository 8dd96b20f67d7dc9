import type { LoggerService } from '@nestjs/common';
import pino from 'pino';

export type Logger = pino.Logger;

export const LOGGER = Symbol('Logger');

/** JSON lines on standard error. */
export function createLogger(level: string): Logger {
  return pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      // pg hangs the whole connection on the error of an idle one.
      redact: { paths: ['err.client'], remove: true },
    },
    pino.destination({ dest: 2, sync: true }),
  );
}

/** Nest's start-up chatter is of use only when debugging. */
export function nestLoggerOf(logger: Logger): LoggerService {
  return {
    log: (message: unknown) => logger.debug(message),
    warn: (message: unknown) => logger.warn(message),
    error: (message: unknown) => logger.error(message),
  };
}
