import { Problem } from '../problem';

export const RECORDS_PER_REQUEST_MAX = 100_000;
export const NESTING_MAX = 32;
/** Objects and lists in one body. Each costs far more memory than the two characters that write it. */
const CONTAINERS_MAX = 1_000_000;

const [QUOTE, COMMA, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [34, 44, 92, 91, 93, 123, 125];

export function tooManyRecords(): Problem {
  const detail = `A request may hold ${RECORDS_PER_REQUEST_MAX} records. Send them in parts, as one load.`;
  return new Problem(413, 'too-many-records', detail);
}

function endOfString(text: string, opening: number): number {
  for (let at = text.indexOf('"', opening + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(at - 1 - backslashes) === BACKSLASH) backslashes += 1;
    if (backslashes % 2 === 0) return at;
  }
  return text.length;
}

/** Refuses the JSON of one body that would be costly to parse, before it is parsed. Syntax is left to the parser. */
export class JsonLimits {
  private containers = 0;

  /** Looks at the first value in `text`, since the parser goes no further. */
  check(text: string): void {
    let [depth, items, isList] = [0, 1, false];
    for (let at = 0; at < text.length; at += 1) {
      const code = text.charCodeAt(at);
      if (code === QUOTE) at = endOfString(text, at);
      else if (code === COMMA) {
        if (depth === 1 && isList && (items += 1) > RECORDS_PER_REQUEST_MAX) throw tooManyRecords();
      } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
        if (depth === 0) isList = code === OPEN_LIST;
        this.enter((depth += 1), at);
      } else if ((code === CLOSE_LIST || code === CLOSE_OBJECT) && (depth -= 1) <= 0) return;
    }
  }

  private enter(depth: number, at: number): void {
    if (depth > NESTING_MAX) {
      const detail = `JSON may be nested ${NESTING_MAX} levels deep, and this goes deeper at character ${at + 1}`;
      throw new Problem(400, 'nested-too-deeply', `${detail}. Records are flat: give each field one value.`);
    }
    if ((this.containers += 1) > CONTAINERS_MAX) {
      const detail = `A body may hold ${CONTAINERS_MAX} objects and lists. Records are flat: give each field one value.`;
      throw new Problem(413, 'too-many-values', detail);
    }
  }
}
