import type { Command } from 'commander';

/** Closing dates and comparing them. */
export const PERIODS_COMMANDS: readonly ((program: Command) => void)[] = [];
