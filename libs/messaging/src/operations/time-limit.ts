const PROBE_TIMEOUT_MS = 3000;

/** A probe must answer even when what it looks at hangs. */
export function withinProbeTime<T>(work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('No answer in time.')), PROBE_TIMEOUT_MS);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
