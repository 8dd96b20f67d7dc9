/** An RFC 9457 problem document. */
export interface ProblemDocument {
  readonly type: string;
  readonly title: string;
  readonly status: number;
  readonly detail: string;
  /** Becomes the Retry-After header. */
  readonly retry_after_seconds?: number;
  readonly [extension: string]: unknown;
}

/** A refusal that the caller can act on. It crosses from a service to the HTTP answer unchanged. */
export class Problem extends Error {
  readonly document: ProblemDocument;

  /** `code` is a stable name such as `unknown-institution`; `detail` says what is wrong and how to mend it. */
  constructor(status: number, code: string, detail: string, extensions: Readonly<Record<string, unknown>> = {}) {
    super(detail);
    const title = code.charAt(0).toUpperCase() + code.slice(1).replaceAll('-', ' ');
    this.document = { ...extensions, type: `urn:kapital:problem:${code}`, title, status, detail };
  }

  static from({ type, title: _title, status, detail, ...extensions }: ProblemDocument): Problem {
    return new Problem(status, type.slice(type.lastIndexOf(':') + 1), detail, extensions);
  }
}

export function unknownInstitution(id: string): Problem {
  return new Problem(
    404,
    'unknown-institution',
    `There is no institution ${JSON.stringify(id)}. Send its institution record first.`,
  );
}
