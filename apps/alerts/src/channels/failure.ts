/** An attempt that did not deliver. Users and the log see the message, so it holds no URL and nothing that a webhook answered. */
export class DeliveryFailure extends Error {
  constructor(
    message: string,
    /** `permanent`: trying again cannot help until somebody changes something. */
    readonly advice: { readonly permanent?: boolean; readonly retryAfterMs?: number } = {},
  ) {
    super(message);
  }
}

/** Such as `ECONNREFUSED`. An error's own message may quote the target. */
export function codeOf(error: unknown): string {
  const code = (error as { code?: unknown } | null)?.code;
  return typeof code === 'string' ? code : 'no code given';
}

/** For work that cannot itself be cancelled, such as a look-up by the system's resolver. */
export function abandonedOn<T>(signal: AbortSignal, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const abandon = (): void => reject(new DeliveryFailure('The target gave no answer in time.'));
    if (signal.aborted) abandon();
    signal.addEventListener('abort', abandon, { once: true });
    work.finally(() => signal.removeEventListener('abort', abandon)).then(resolve, reject);
  });
}
