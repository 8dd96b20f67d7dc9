import { conditionsOnlyIn, Exact, type Condition, type Result } from '@kapital/domain';
import { sectionsOf } from '../printing/result';

export interface Change {
  readonly before: string | null;
  readonly after: string | null;
  /** Null where either side has no such figure. */
  readonly change: string | null;
}

/** How two results differ. */
export interface Changes {
  /** Each id is `section.figure`. */
  readonly figures: readonly (Change & { readonly id: string })[];
  readonly classes: readonly { readonly id: string; readonly exposure_value: Change; readonly rwa: Change }[];
  readonly alerts: { readonly opened: readonly Condition[]; readonly resolved: readonly Condition[] };
}

export function changeOf(before: string | undefined, after: string | undefined): Change {
  const change = before === undefined || after === undefined ? null : new Exact(after).minus(before).toFixed(2);
  return { before: before ?? null, after: after ?? null, change };
}

function figuresOf(result: Result): Map<string, string> {
  return new Map(
    sectionsOf(result).flatMap(([name, section]) =>
      Object.entries(section)
        .filter(([, value]) => typeof value === 'string' && /^-?\d+\.\d+$/.test(value))
        .map(([key, value]): [string, string] => [`${name}.${key}`, value]),
    ),
  );
}

export function changesBetween(before: Result, after: Result): Changes {
  const [old, fresh] = [figuresOf(before), figuresOf(after)];
  const ids = [...new Set([...fresh.keys(), ...old.keys()])];
  const sectionAt = (id: string): number => ids.findIndex((each) => each.split('.')[0] === id.split('.')[0]);
  const [oldClasses = [], freshClasses = []] = [before, after].map((result) => result.credit_risk?.classes ?? []);
  const classes = [...new Set([...freshClasses, ...oldClasses].map(({ id }) => id))].map((id) => {
    const [a, b] = [oldClasses, freshClasses].map((list) => list.find((each) => each.id === id));
    const zero = '0.00';
    return {
      id,
      exposure_value: changeOf(a?.exposure_value ?? zero, b?.exposure_value ?? zero),
      rwa: changeOf(a?.rwa ?? zero, b?.rwa ?? zero),
    };
  });
  return {
    figures: ids
      .toSorted((a, b) => sectionAt(a) - sectionAt(b))
      .map((id) => ({ id, ...changeOf(old.get(id), fresh.get(id)) })),
    classes,
    alerts: {
      opened: conditionsOnlyIn(after.alerts, before.alerts),
      resolved: conditionsOnlyIn(before.alerts, after.alerts),
    },
  };
}
