/** Connection exceptions, a server that is starting or stopping, and too many connections. */
const OUTAGE_STATES = /^(08...|57P0[123]|53300)$/;
const NETWORK_CODES = /^(ECONN|ETIMEDOUT|EHOSTUNREACH|ENETUNREACH|ENOTFOUND|EAI_AGAIN|EPIPE)/;

/** Whether waiting may mend it, as it never will a wrong password or a failed migration. */
export function isOutage(error: unknown): boolean {
  const { code = '', message = '' } = (error ?? {}) as { code?: string; message?: string };
  return OUTAGE_STATES.test(code) || NETWORK_CODES.test(code) || /Connection terminated|timeout exceeded/.test(message);
}
