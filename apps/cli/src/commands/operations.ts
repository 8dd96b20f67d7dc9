import type { Command } from 'commander';

/** Running it in production. */
export const OPERATIONS_COMMANDS: readonly ((program: Command) => void)[] = [];
