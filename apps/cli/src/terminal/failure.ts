export const EXIT = { done: 0, refused: 1, usage: 2, breach: 3, crashed: 70 } as const;

/** Ends a command with a message for the user, and no stack trace. */
export class Failure extends Error {
  readonly lines: readonly string[];

  constructor(
    message: string | readonly string[],
    readonly exitCode: number = EXIT.refused,
  ) {
    super(typeof message === 'string' ? message : message[0]);
    this.lines = typeof message === 'string' ? [message] : message;
  }
}
