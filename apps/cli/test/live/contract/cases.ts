import { exposureIdsOf, readCases, unmetExpectations, writeBook } from '../../case-file';
import { scratchFolders } from '../../kapital';
import { Bank } from '../bank';
import { kapitalAgainst, type LiveSystem } from '../system';

export function describeCases(system: () => LiveSystem) {
  const folderOf = scratchFolders();

  test.each(readCases().filter(({ refusals }) => refusals.length === 0))('the case $name holds live', async (each) => {
    const bank = new Bank(system());
    const folder = folderOf();
    writeBook(each, folder, bank.id);
    expect(await kapitalAgainst(system(), 'load', folder, '--wait')).toMatchObject({ status: 0 });
    const exposures = await Promise.all(
      exposureIdsOf(each).map((id) => bank.get(`/exposures/${encodeURIComponent(id)}`)),
    );
    expect(unmetExpectations(each, { ...(await bank.summary()), exposures })).toEqual([]);
  });
}
