import type { Command } from 'commander';

/** The supervisor's forms and their deadlines. */
export const FORMS_COMMANDS: readonly ((program: Command) => void)[] = [];
