import type { Page, UploadReceipt } from '@kapital/contracts';
import { Workbook } from 'exceljs';
import { Bank, loan, party } from '../live/bank';
import { serve, type Served } from '../live/system';

let system: Served;
let bank: Bank;

const link = (id: string, from_id: string, to_id: string, rebutted = false) => ({
  kind: 'link',
  id,
  from_id,
  to_id,
  type: 'control',
  rebutted,
});

beforeAll(async () => {
  system = await serve();
  bank = await Bank.open(system, [
    ...[party('A', { name: 'Čebelarstvo "Žiga" 100%' }), party('B'), party('C'), party('D'), party('E'), party('IDLE')],
    party('SI', { type: 'central_government' }),
    ...[link('ab', 'A', 'B'), link('ac', 'A', 'C', true), link('idle', 'IDLE', 'B')],
    ...[
      loan('L-1', 'A', '9000000'),
      loan('L-2', 'A', '3000000'),
      loan('L-3', 'A', '3000000'),
      loan('L-4', 'B', '11000000'),
    ],
    // As text, 900 would sort above 11000000.
    ...[loan('L-5', 'C', '900'), loan('L-6', 'D', '5000000'), loan('L-7', 'E', '5000000')],
    { kind: 'protection', id: 'G', exposure_id: 'L-1', type: 'guarantee', provider_id: 'SI', value: '4000000' },
    { kind: 'exposure', id: 'HOUSE', type: 'fixed_asset', amount: '70' },
  ]);
});
afterAll(() => system.stop());

/** Every item of a list, fetched one to a page. */
async function walk(route: string, ...fields: string[]) {
  const items: Record<string, unknown>[] = [];
  for (let cursor: string | null = ''; cursor !== null;) {
    const query: string = `${route.includes('?') ? '&' : '?'}limit=1${cursor && `&cursor=${cursor}`}`;
    const page = await bank.get<Page<Record<string, unknown>>>(route + query);
    items.push(...page.items);
    cursor = page.next;
  }
  return items.map((item) => fields.map((field) => item[field]).join(' '));
}

describe('browsing', () => {
  test('groups come largest first, with ties on either side of a page', async () => {
    const groups = await walk('/groups', 'id', 'gross', 'net', 'member_count', 'status');
    expect(groups.filter((group) => !group.startsWith('SI'))).toEqual([
      'A 26000000.00 22000000.00 3 large',
      'E 5000000.00 5000000.00 1 below',
      'D 5000000.00 5000000.00 1 below',
      'C 900.00 900.00 1 below',
    ]);
  });

  test('any member leads to the members and links of its group', async () => {
    expect(await walk('/groups/B/members', 'id', 'gross', 'net')).toEqual([
      'A 15000000.00 11000000.00',
      'B 11000000.00 11000000.00',
      'IDLE 0.00 0.00',
    ]);
    expect(await walk('/groups/B/links', 'id', 'joins')).toEqual(['ab true', 'ac false', 'idle true']);
    expect(await walk('/groups/C/links', 'id', 'joins')).toEqual(['ac false']);
  });

  test('a class and weight lead to its borrowers, and a borrower to its exposures', async () => {
    expect(await walk('/counterparties?class=corporate&weight_pct=100', 'id', 'rwa')).toEqual([
      'B 11000000.00',
      'A 11000000.00',
      'E 5000000.00',
      'D 5000000.00',
      'C 900.00',
    ]);
    expect(await walk('/counterparties?class=other&weight_pct=100', 'kind', 'id')).toEqual(['exposure HOUSE']);
    expect(await bank.get('/counterparties/A')).toMatchObject({ exposure_value: '15000000.00', rwa: '11000000.00' });
    expect(await walk('/counterparties/A/exposures', 'id', 'type', 'rwa')).toEqual([
      'L-1 loan 5000000.00',
      'L-2 loan 3000000.00',
      'L-3 loan 3000000.00',
    ]);
  });

  test.each([
    ['cebelar', ['counterparty A']],
    ['"ŽIGA" 100%', ['counterparty A']],
    ['l', ['counterparty A', 'counterparty IDLE', ...[1, 2, 3, 4, 5, 6, 7].map((each) => `exposure L-${each}`)]],
    ['l-7', ['exposure L-7']],
    ['corporate', []],
    ['.*', []],
    ['_', []],
    ['\\[', []],
  ])('a search for %s', async (q, found) => {
    expect(await walk(`/search?q=${encodeURIComponent(q)}`, 'kind', 'id')).toEqual(found);
  });

  test.each([
    ['/groups/NONE/members', 404],
    ['/counterparties/NONE/exposures', 404],
    ['/counterparties?class=corporate&weight_pct=heavy', 400],
    ['/groups?cursor=junk', 400],
    ['/search?q=%00', 400],
  ])('%s is refused with %d', async (route, status) => {
    expect((await bank.fetch(route)).status).toBe(status);
  });
});

describe('uploads', () => {
  const LOANS = 'id,counterparty_id,type,amount,version\n';

  async function upload(to: Bank, files: Record<string, string | ArrayBuffer>, query = '') {
    const body = new FormData();
    for (const [name, text] of Object.entries(files)) body.append('files', new Blob([text]), name);
    const answer = await to.fetch(`/uploads${query}`, { method: 'POST', body });
    return { status: answer.status, ...((await answer.json()) as UploadReceipt) };
  }

  const bookOf = ({ id }: Bank, reporting_date: string, rows: string) => ({
    'institution.json': JSON.stringify({ id, type: 'bank', reporting_date }),
    'counterparties.csv': 'id,type\nA,corporate\n',
    'exposures.csv': LOANS + rows,
  });

  test('a whole book starts an institution, and a later one brings its own date and replaces it', async () => {
    const fresh = new Bank(system);
    expect(await upload(fresh, { 'exposures.csv': `${LOANS}L-1,A,loan,5,` })).toMatchObject({
      status: 422,
      skippable: false,
    });
    expect(await upload(fresh, bookOf(fresh, '2012-06-30', 'L-1,A,loan,5000000,'))).toMatchObject({
      status: 202,
      accepted: 3,
    });
    await upload(fresh, bookOf(fresh, '2012-09-30', 'L-2,A,loan,2000000,'));
    expect(await fresh.result()).toMatchObject({ reporting_date: '2012-09-30', credit_risk: { rwa: '7000000.00' } });
    expect(await upload(fresh, bookOf(fresh, '2012-09-30', 'L-2,A,loan,2000000,'), '?replace=true')).toMatchObject({
      deleted: 1,
    });
    expect((await fresh.result()).credit_risk?.rwa).toBe('2000000.00');
  });

  test("another institution's book, a part sent as the whole, and a body with no file change nothing", async () => {
    const before = await bank.summary();
    const foreign = await upload(
      bank,
      bookOf(new Bank(system, 'OTHER'), '2012-06-30', 'X,A,loan,1,'),
      '?skip_invalid=true',
    );
    expect(foreign).toMatchObject({
      status: 422,
      faults: [{ file: 'institution.json', cause: expect.stringContaining('"OTHER"') }],
    });
    expect((await upload(bank, { 'exposures.csv': `${LOANS}X,A,loan,1,` }, '?replace=true')).status).toBe(422);
    expect((await upload(bank, {}, '?replace=true&skip_invalid=true')).status).toBe(400);
    expect((await bank.fetch('/uploads', { method: 'POST', body: 'plain' })).status).toBe(422);
    expect(await bank.summary()).toEqual(before);
  });

  test("a workbook's good rows load, and a bad one is named with its sheet", async () => {
    const other = await Bank.open(system, [party('A')]);
    const workbook = new Workbook();
    workbook.addWorksheet('exposures').addRows([
      ['id', 'counterparty_id', 'type', 'amount'],
      ['L-1', 'A', 'loan', 1234567.89],
      ['L-2', 'A', 'lone', 5],
    ]);
    expect(await upload(other, { 'book.xlsx': await workbook.xlsx.writeBuffer() }, '?skip_invalid=true')).toMatchObject(
      {
        accepted: 1,
        faults: [{ file: 'book.xlsx', sheet: 'exposures', row: 3, column: 'type' }],
      },
    );
    expect((await other.result()).credit_risk?.rwa).toBe('1234567.89');
  });

  test('a row that conflicts with a stored version is reported with its place', async () => {
    const other = await Bank.open(system, [party('A'), loan('L-2', 'A', '1', { version: 4 })]);
    expect(await upload(other, { 'exposures.csv': `${LOANS}L-1,A,loan,1,1\nL-2,A,loan,2,4` })).toMatchObject({
      status: 202,
      accepted: 1,
      faults: [{ file: 'exposures.csv', row: 3, cause: expect.stringContaining('version') }],
    });
  });
});
