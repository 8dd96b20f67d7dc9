import type { UploadFindings, UploadReceipt } from '@kapital/contracts';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { isRefusal, type Parameters } from '../../api/client';
import { count } from '../../locale/formats';
import { t } from '../../locale/language';
import { glossary } from '../../locale/terms';
import { usePlace } from '../../navigation/place';
import { Badge } from '../../widgets/badge';
import { Field, Form, Options, type FieldReader } from '../../widgets/form';
import { Icon } from '../../widgets/icon';
import { Notices } from '../../widgets/law';
import { Panel } from '../../widgets/page';
import { Empty, Failure, Note } from '../../widgets/states';
import { Table } from '../../widgets/table';
import { sendFiles, type Progress } from './send-files';

const MEGABYTES_MAX = 64;

const stageName = glossary({
  sending: ['1 of 3: sending the files', '1 od 3: pošiljanje datotek'],
  reading: ['2 of 3: reading and storing the records', '2 od 3: branje in shranjevanje zapisov'],
  computing: ['3 of 3: stored, and being computed', '3 od 3: shranjeno, izračun poteka'],
});

function DropZone({ onFiles }: { onFiles: (files: File[]) => void }): ReactNode {
  const [over, setOver] = useState(false);
  return (
    <label
      className={over ? 'drop over' : 'drop'}
      onDragEnter={() => setOver(true)}
      onDragLeave={() => setOver(false)}
      onDrop={() => setOver(false)}
    >
      <Icon name="upload" />
      <strong>
        {t(
          'Drop files or a workbook here, or choose them',
          'Povlecite sem datoteke ali delovni zvezek ali jih izberite',
        )}
      </strong>
      <small>{`CSV, TSV, XLSX, JSON, book.yaml · ${t('up to', 'do')} ${MEGABYTES_MAX} MB`}</small>
      <input
        type="file"
        multiple
        onChange={({ target }) => {
          onFiles([...(target.files ?? [])]);
          // Otherwise choosing the same file again, once mended, would go unnoticed.
          target.value = '';
        }}
      />
    </label>
  );
}

function Conventions(): ReactNode {
  const choice = (
    label: string,
    name: string,
    values: readonly string[],
    text = (value: string): string => value,
  ): ReactNode => (
    <Field label={label}>
      <select name={name}>
        <option value="">{t('Tell from the files', 'Ugotovi iz datotek')}</option>
        <Options of={values} name={text} />
      </select>
    </Field>
  );
  return (
    <details>
      <summary>{t('Options', 'Možnosti')}</summary>
      <div className="stack">
        <div className="pair">
          {choice(t('Decimal mark', 'Decimalno ločilo'), 'decimal', [',', '.'], (mark) => `1234${mark}56`)}
          {choice(t('Dates', 'Datumi'), 'date_format', ['DD.MM.YYYY', 'DD/MM/YYYY', 'MM/DD/YYYY'])}
          {choice(t('Encoding', 'Kodiranje'), 'encoding', ['utf-8', 'windows-1250', 'iso-8859-2'])}
        </div>
        <label className="check">
          <input type="checkbox" name="replace" />
          {t(
            'These files are the whole book: delete every other record',
            'Datoteke so celotni podatki: izbriši vse druge zapise',
          )}
        </label>
      </div>
    </details>
  );
}

function Faults({ findings: { faults, fault_count, notices } }: { findings: UploadFindings }): ReactNode {
  const unlisted = count(fault_count - faults.length);
  return (
    <>
      {faults.length > 0 && (
        <Table
          label={t('Rejected rows', 'Zavrnjene vrstice')}
          rows={faults}
          columns={[
            {
              title: t('File', 'Datoteka'),
              kind: 'tight',
              cell: ({ file, sheet }) => (sheet ? `${file}, ${sheet}` : file),
            },
            { title: t('Row', 'Vrstica'), kind: 'tight', cell: ({ row }) => row },
            { title: t('Column', 'Stolpec'), kind: 'tight', cell: ({ column }) => column },
            { title: t('Cause', 'Vzrok'), kind: 'prose', cell: ({ cause }) => <span lang="en">{cause}</span> },
          ]}
        />
      )}
      {fault_count > faults.length && <small>{t(`Not listed: ${unlisted}`, `Ni navedenih: ${unlisted}`)}</small>}
      {notices.length > 0 && <Notices notices={notices} />}
    </>
  );
}

function Receipt({ receipt }: { receipt: UploadReceipt }): ReactNode {
  const { accepted, deleted, fault_count } = receipt;
  return (
    <>
      <Note tone={fault_count > 0 ? 'warning' : 'good'}>
        <strong>{`${t('Records loaded', 'Naloženi zapisi')}: ${count(accepted)}.`}</strong>{' '}
        {deleted > 0 && `${t('Deleted', 'Izbrisani')}: ${count(deleted)}. `}
        {t('Every figure reflects them.', 'Upoštevani so v vseh izračunih.')}{' '}
        {fault_count > 0 && t('The rows below were left out.', 'Spodnje vrstice so izpuščene.')}
      </Note>
      <Faults findings={receipt} />
    </>
  );
}

function Refused({ findings, skip }: { findings: UploadFindings; skip: (() => void) | undefined }): ReactNode {
  return (
    <>
      <Note tone="critical">
        <strong>{t('Nothing was loaded.', 'Nič ni bilo naloženo.')}</strong>{' '}
        {`${t('Faults to mend', 'Napake za popravek')}: ${count(findings.fault_count)}. `}
        {findings.skippable && skip && (
          <button className="small" onClick={skip}>
            {t('Load without these rows', 'Naloži brez teh vrstic')}
          </button>
        )}
      </Note>
      <Faults findings={findings} />
    </>
  );
}

export function UploadPanel(): ReactNode {
  const place = usePlace();
  const [files, setFiles] = useState<readonly File[]>([]);
  const [progress, setProgress] = useState<Progress>({ stage: 'sending' });
  const sending = useMutation({
    mutationFn: (options: Parameters) => sendFiles(place, files, options, setProgress),
    onSuccess: () => setFiles([]),
  });
  const title = t('Upload', 'Nalaganje');
  if (!place.maySend)
    return (
      <Panel title={title}>
        <Empty>{t('A viewer cannot send records.', 'Pregledovalec ne more pošiljati zapisov.')}</Empty>
      </Panel>
    );
  const { error, variables, isPending } = sending;
  const tooLarge = files.reduce((bytes, { size }) => bytes + size, 0) > MEGABYTES_MAX * 2 ** 20;
  const choose = (chosen: File[]): void => {
    if (isPending || chosen.length === 0) return;
    sending.reset();
    setFiles(chosen);
  };
  const submit = (field: FieldReader, form: HTMLFormElement): void => {
    const options = Object.fromEntries(
      ['decimal', 'date_format', 'encoding', 'replace'].map((name) => [name, field(name)]),
    );
    // The next files must not replace the book because these did.
    sending.mutate(options, { onSuccess: () => form.reset() });
  };
  const skip = variables?.['replace'] ? undefined : () => sending.mutate({ ...variables, skip_invalid: true });
  return (
    <Panel title={title}>
      <Form onSubmit={submit}>
        <DropZone onFiles={choose} />
        <Conventions />
        <div className="row">
          <button className="primary" disabled={files.length === 0 || tooLarge || isPending}>
            {t('Load', 'Naloži')}
          </button>
          {files.map(({ name }, at) => (
            <Badge key={at} tone="plain" icon="file">
              {name}
            </Badge>
          ))}
        </div>
      </Form>
      {tooLarge && (
        <Note tone="critical">
          {t(
            'These files are too large. Send them with kapital load.',
            'Datoteke so prevelike. Pošljite jih z ukazom kapital load.',
          )}
        </Note>
      )}
      {isPending && (
        <label role="status">
          {stageName(progress.stage)}
          <progress key={String(progress.done === undefined)} value={progress.done} />
        </label>
      )}
      {isRefusal(error, 'invalid-files') ? (
        <Refused findings={error.problem as unknown as UploadFindings} skip={skip} />
      ) : (
        error && <Failure error={error} />
      )}
      {sending.data && <Receipt receipt={sending.data} />}
    </Panel>
  );
}
