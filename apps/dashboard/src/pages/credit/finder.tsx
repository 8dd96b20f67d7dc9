import type { Page, SearchHit } from '@kapital/contracts';
import { useEffect, useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { withQuery } from '../../api/client';
import { useAnswer } from '../../api/queries';
import { exposureType, partyType } from '../../locale/credit-terms';
import { t } from '../../locale/language';
import { usePlace } from '../../navigation/place';
import { Icon } from '../../widgets/icon';
import { Empty, Loaded } from '../../widgets/states';

const TYPING_PAUSE_MS = 200;
const HITS_SHOWN = 8;

export const hitType = ({ kind, type }: SearchHit): string =>
  kind === 'counterparty' ? partyType(type) : exposureType(type ?? kind);

function useSettled(text: string): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}

interface Props {
  readonly label: string;
  readonly kind?: SearchHit['kind'];
  readonly onPick: (hit: SearchHit) => void;
  /** What Enter does while no hit is chosen; by default it picks the first. */
  readonly onEnter?: (text: string) => void;
}

/** A search box that suggests as one types. */
export function Finder({ label, kind, onPick, onEnter }: Props): ReactNode {
  const { api } = usePlace();
  const listId = useId();
  const [text, setText] = useState('');
  const [open, setOpen] = useState(false);
  const [active, setActive] = useState(-1);
  const q = useSettled(text.trim());
  const query = useAnswer<Page<SearchHit>>(
    q ? withQuery(api('search'), { q, kind, limit: HITS_SHOWN }) : undefined,
    'fixed',
  );
  const shown = open && q !== '' && text.trim() !== '';
  const hits = (shown && query.data?.items) || [];
  const pick = (hit: SearchHit): void => {
    setText('');
    onPick(hit);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') setOpen(false);
    else if (event.key === 'ArrowDown') setActive(Math.min(active + 1, hits.length - 1));
    else if (event.key === 'ArrowUp') setActive(Math.max(active - 1, -1));
    else if (event.key !== 'Enter') return;
    event.preventDefault();
    if (event.key !== 'Enter') return;
    const hit = hits[active] ?? (onEnter || q !== text.trim() ? undefined : hits[0]);
    if (hit) return pick(hit);
    if (!onEnter || text.trim() === '') return;
    setOpen(false);
    onEnter(text.trim());
  };
  return (
    <div className="finder">
      <Icon name="search" />
      <input
        role="combobox"
        aria-label={label}
        aria-autocomplete="list"
        aria-expanded={hits.length > 0}
        aria-controls={hits.length > 0 ? listId : undefined}
        aria-activedescendant={hits[active] && `${listId}-${active}`}
        placeholder={label}
        autoComplete="off"
        maxLength={200}
        value={text}
        onChange={({ target }) => {
          setText(target.value);
          setActive(-1);
          setOpen(true);
        }}
        onFocus={() => setOpen(true)}
        onBlur={() => setOpen(false)}
        onKeyDown={onKeyDown}
      />
      {shown && (
        <div className="hits" onMouseDown={(event) => event.preventDefault()}>
          <Loaded query={query}>
            {() =>
              hits.length === 0 ? (
                <Empty>{t('Nothing found.', 'Ni zadetkov.')}</Empty>
              ) : (
                <ul id={listId} role="listbox" aria-label={label}>
                  {hits.map((hit, at) => (
                    <li
                      key={at}
                      id={`${listId}-${at}`}
                      role="option"
                      aria-selected={at === active}
                      onClick={() => pick(hit)}
                    >
                      {hit.name ?? hit.id}
                      <small>
                        {[hitType(hit), hit.name && hit.id, hit.counterparty_id].filter(Boolean).join(' · ')}
                      </small>
                    </li>
                  ))}
                </ul>
              )
            }
          </Loaded>
        </div>
      )}
    </div>
  );
}
