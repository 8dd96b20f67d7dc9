import type { Borrower, Summary } from '@kapital/contracts';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useAnswer } from '../../api/queries';
import { exposureType, partyType, protectionType } from '../../locale/credit-terms';
import { amount, readAmount } from '../../locale/formats';
import { t } from '../../locale/language';
import { usePlace } from '../../navigation/place';
import { Field, Form, Options, type FieldReader } from '../../widgets/form';
import { Note } from '../../widgets/states';
import { Named } from '../../widgets/table';
import { Finder } from '../credit/finder';
import { CLIENT_TYPES, DEAL_TYPES, dealOf, PROTECTION_TYPES, type Deal } from './deal';

/** Shows how it read what was typed, since a misplaced mark is a factor of a thousand. */
function AmountField({ label, name }: { label: string; name: string }): ReactNode {
  const [typed, setTyped] = useState('');
  const input = useRef<HTMLInputElement>(null);
  const read = readAmount(typed);
  const example = `${t('Write it like', 'Zapišite kot')} ${amount('1250000.5')}`;
  useEffect(() => input.current?.setCustomValidity(read ? '' : example), [read, example]);
  return (
    <Field label={label} hint={read ? `= ${amount(read)}` : example}>
      <input
        ref={input}
        name={name}
        className="figure"
        inputMode="decimal"
        autoComplete="off"
        required
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
    </Field>
  );
}

interface PickerProps {
  readonly label: string;
  readonly id: string | undefined;
  readonly onPick: (id: string | undefined) => void;
}

function PartyPicker({ label, id, onPick }: PickerProps): ReactNode {
  const { api } = usePlace();
  const party = useAnswer<Borrower>(id && api('counterparties', id), 'fixed');
  return (
    <div className="field">
      <span>{label}</span>
      {id === undefined ? (
        <Finder
          kind="counterparty"
          label={`${label}: ${t('name or id', 'naziv ali oznaka')}`}
          onPick={(hit) => onPick(hit.id)}
        />
      ) : (
        <div className="picked">
          <span>
            <Named id={id} name={party.data?.name} />
          </span>
          <button type="button" className="small" autoFocus onClick={() => onPick(undefined)}>
            {t('Change', 'Zamenjaj')}
          </button>
        </div>
      )}
    </div>
  );
}

function NewClient(): ReactNode {
  return (
    <>
      <Field label={t('Name', 'Naziv')}>
        <input name="name" required maxLength={200} />
      </Field>
      <div className="pair">
        <Field label={t('Client type', 'Vrsta stranke')}>
          <select name="client_type">
            <Options of={CLIENT_TYPES} name={partyType} />
          </select>
        </Field>
        <Field label={t('Country', 'Država')}>
          <input name="country" defaultValue="SI" required pattern="[A-Za-z]{2}" maxLength={2} />
        </Field>
      </div>
      <label className="check">
        <input type="checkbox" name="sme" />
        {t('Small or medium enterprise', 'Malo ali srednje podjetje')}
      </label>
    </>
  );
}

interface Props {
  readonly summary: Summary;
  readonly clientId: string | undefined;
  readonly busy: boolean;
  readonly onClient: (id: string | undefined) => void;
  readonly onChange: () => void;
  readonly onCheck: (deal: Deal) => void;
}

export function DealForm({ summary, clientId, busy, onClient, onChange, onCheck }: Props): ReactNode {
  const [isNew, setNew] = useState(false);
  const [protection, setProtection] = useState('');
  const [guarantorId, setGuarantorId] = useState<string>();
  const [tried, setTried] = useState(false);
  const lacksParty = (!isNew && !clientId) || (protection === 'guarantee' && !guarantorId);
  const submit = (field: FieldReader): void => {
    setTried(lacksParty);
    if (!lacksParty) onCheck(dealOf(field, summary.reporting_date, clientId, guarantorId));
  };
  const pickGuarantor = (id: string | undefined): void => {
    setGuarantorId(id);
    onChange();
  };
  const toggleNew = (): void => {
    setNew(!isNew);
    onClient(undefined);
  };
  return (
    <Form onSubmit={submit} onChange={onChange}>
      {!isNew && <PartyPicker label={t('Client', 'Stranka')} id={clientId} onPick={onClient} />}
      <label className="check">
        <input type="checkbox" checked={isNew} onChange={toggleNew} />
        {t('A new client', 'Nova stranka')}
      </label>
      {isNew && <NewClient />}
      <Field label={t('Deal', 'Posel')}>
        <select name="type">
          <Options of={DEAL_TYPES} name={exposureType} />
        </select>
      </Field>
      <AmountField label={t('Amount', 'Znesek')} name="amount" />
      <div className="pair">
        <Field label={t('Currency', 'Valuta')}>
          <input name="currency" defaultValue={summary.currency} required pattern="[A-Za-z]{3}" maxLength={3} />
        </Field>
        <Field label={t('Maturity', 'Zapadlost')}>
          <input name="maturity_date" type="date" min={summary.reporting_date} />
        </Field>
      </div>
      <Field label={t('Protection', 'Zavarovanje')}>
        <select name="protection" value={protection} onChange={({ target }) => setProtection(target.value)}>
          <option value="">{t('None', 'Brez')}</option>
          <Options of={PROTECTION_TYPES} name={protectionType} />
        </select>
      </Field>
      {protection === 'guarantee' && (
        <PartyPicker label={t('Guarantor', 'Dajalec jamstva')} id={guarantorId} onPick={pickGuarantor} />
      )}
      {protection && <AmountField label={t('Value of the protection', 'Vrednost zavarovanja')} name="value" />}
      {tried && lacksParty && (
        <Note tone="critical">
          {t('Choose each party from the suggestions.', 'Vsako stranko izberite med predlogi.')}
        </Note>
      )}
      <button className="primary" disabled={busy}>
        {t('Check', 'Preveri')}
      </button>
    </Form>
  );
}
