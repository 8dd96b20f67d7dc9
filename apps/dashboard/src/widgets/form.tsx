import type { FormEvent, ReactNode } from 'react';

/** The trimmed text of a form's field, by name. */
export type FieldReader = (name: string) => string;

interface FormProps {
  readonly onSubmit: (field: FieldReader, form: HTMLFormElement) => void;
  readonly onChange?: () => void;
  readonly inline?: boolean;
  readonly children: ReactNode;
}

export function Form({ onSubmit, onChange, inline, children }: FormProps): ReactNode {
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    onSubmit((name) => String(data.get(name) ?? '').trim(), event.currentTarget);
  };
  return (
    <form className={inline ? 'inline' : undefined} onSubmit={submit} onChange={onChange}>
      {children}
    </form>
  );
}

export function Field({ label, hint, children }: { label: string; hint?: string; children: ReactNode }): ReactNode {
  return (
    <label className="field">
      <span>{label}</span>
      {children}
      {hint && <small>{hint}</small>}
    </label>
  );
}

export function Options({ of, name }: { of: readonly string[]; name: (value: string) => string }): ReactNode {
  return of.map((value) => (
    <option key={value} value={value}>
      {name(value)}
    </option>
  ));
}
