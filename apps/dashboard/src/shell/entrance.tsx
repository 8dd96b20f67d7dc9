import type { ReactNode } from 'react';
import { joinPath } from '../api/client';
import { signIn, signOut } from '../api/session';
import { t } from '../locale/language';
import { navigate } from '../navigation/address';
import { Field, Form } from '../widgets/form';
import { Note } from '../widgets/states';
import mark from './mark.svg';
import { Preferences } from './preferences';

export function Brand(): ReactNode {
  return (
    <span className="brand">
      <img src={mark} alt="" width={26} height={26} />
      Kapital
    </span>
  );
}

/** The frame of what is shown before an institution is open. */
export function Porch({ children }: { children: ReactNode }): ReactNode {
  return (
    <main className="porch">
      <div className="panel">
        <Brand />
        {children}
      </div>
      <div className="row">
        <Preferences />
      </div>
    </main>
  );
}

export function SignIn({ refused }: { refused?: boolean }): ReactNode {
  return (
    <Porch>
      <h1>{t('Sign in', 'Prijava')}</h1>
      {refused && (
        <Note tone="critical">
          {t('The token is wrong, has expired or was revoked.', 'Žeton je napačen, potekel ali preklican.')}
        </Note>
      )}
      <Form onSubmit={(field) => signIn(field('token'), field('remember') !== '')}>
        <Field
          label={t('Access token', 'Dostopni žeton')}
          hint={t('Your administrator issues it.', 'Izda ga vaš skrbnik.')}
        >
          <input name="token" type="password" autoComplete="current-password" required autoFocus />
        </Field>
        <label className="check">
          <input name="remember" type="checkbox" />
          {t('Stay signed in on this device', 'Ostani prijavljen na tej napravi')}
        </label>
        <button className="primary">{t('Sign in', 'Prijava')}</button>
      </Form>
    </Porch>
  );
}

export function FirstInstitution(): ReactNode {
  return (
    <>
      <h1>{t('No institution yet', 'Institucije še ni')}</h1>
      <p className="muted">
        {t('Upload its book here, or send it with', 'Naložite njene podatke tukaj ali jih pošljite z ukazom')}{' '}
        <code>kapital load</code>.
      </p>
      <Form onSubmit={(field) => navigate(joinPath('i', field('id'), 'data'))}>
        <Field label={t('Its id, as in institution.json', 'Oznaka, kot v institution.json')}>
          <input name="id" required pattern=".*\S.*" />
        </Field>
        <button className="primary">{t('Go to the upload', 'Na nalaganje')}</button>
        <button type="button" onClick={() => signOut()}>
          {t('Sign out', 'Odjava')}
        </button>
      </Form>
    </>
  );
}
