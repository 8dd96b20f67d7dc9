import { useEffect, useId, type ReactNode } from 'react';
import { amount, brief } from '../locale/formats';
import { t } from '../locale/language';
import { Link } from '../navigation/address';

export type Crumb = readonly [title: string, to: string];

interface PageProps {
  readonly title: string;
  readonly trail?: readonly Crumb[];
  readonly beside?: ReactNode;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

export function Page({ title, trail, beside, actions, children }: PageProps): ReactNode {
  useEffect(() => {
    document.title = `${title} · Kapital`;
  }, [title]);
  return (
    <>
      <div className="heading">
        <div>
          {trail && (
            <nav className="trail" aria-label={t('You are here', 'Kje ste')}>
              {trail.map(([name, to]) => (
                <Link key={to} to={to}>
                  {name}
                </Link>
              ))}
            </nav>
          )}
          <div className="row">
            <h1>{title}</h1>
            {beside}
          </div>
        </div>
        {actions && <div className="row">{actions}</div>}
      </div>
      {children}
    </>
  );
}

export function Panel({
  title,
  aside,
  children,
}: {
  title: string;
  aside?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const id = useId();
  return (
    <section className="panel" aria-labelledby={id}>
      <div className="panel-head">
        <h2 id={id}>{title}</h2>
        {aside && <div className="row muted">{aside}</div>}
      </div>
      {children}
    </section>
  );
}

/** Panels side by side where there is room. */
export function Columns({ lead, children }: { lead?: 'wide' | 'narrow'; children: ReactNode }): ReactNode {
  return <div className={`columns ${lead ?? ''}`}>{children}</div>;
}

export function Figures({ children }: { children: ReactNode }): ReactNode {
  return <dl className="figures">{children}</dl>;
}

export function Figure({ label, value, note }: { label: string; value: ReactNode; note?: ReactNode }): ReactNode {
  return (
    <div>
      <dt>{label}</dt>
      <dd className="value">{value}</dd>
      {note && <dd className="muted">{note}</dd>}
    </div>
  );
}

/** In brief to be read across a room, and to the cent beneath. */
export function AmountFigure({ label, value }: { label: string; value: string | null }): ReactNode {
  return <Figure label={label} value={brief(value)} note={value !== null && amount(value)} />;
}

/** Labelled values, one to a line. Those with no value are left out. */
export function Facts({ of }: { of: readonly (readonly [label: string, value: ReactNode])[] }): ReactNode {
  return (
    <dl className="facts">
      {of.map(
        ([label, value]) =>
          value && (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

export function Tabs({ label, tabs, current }: { label: string; tabs: readonly Crumb[]; current: string }): ReactNode {
  return (
    <nav className="tabs" aria-label={label}>
      {tabs.map(([title, to]) => (
        <Link key={to} to={to} aria-current={to === current ? 'true' : undefined}>
          {title}
        </Link>
      ))}
    </nav>
  );
}
