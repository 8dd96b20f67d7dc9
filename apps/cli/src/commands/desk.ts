import type { Command } from 'commander';

/** Pre-deal checks and access. */
export const DESK_COMMANDS: readonly ((program: Command) => void)[] = [];
