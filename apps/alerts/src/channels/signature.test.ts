import { Webhook } from 'standardwebhooks';
import { newKey, rotated, signedHeaders } from './signature';

const DAY_MS = 86_400_000;
const BODY = '{"name":"Žito"}';

test("a replaced key signs for one more day, as the specification's own library sees it", () => {
  const old = newKey();
  const verifiers = (rotatedAgoMs: number) => {
    const keys = rotated([old], Date.now() - rotatedAgoMs);
    const headers = signedHeaders('msg_1', BODY, keys, Date.now());
    return [keys[0]!, old].map(
      ({ secret }) =>
        () =>
          new Webhook(secret).verify(BODY, headers),
    );
  };
  expect(verifiers(DAY_MS - 60_000).map((verify) => verify())).toEqual([{ name: 'Žito' }, { name: 'Žito' }]);
  const [byNew, byOld] = verifiers(DAY_MS);
  expect(byNew).not.toThrow();
  expect(byOld).toThrow(/No matching signature/);
});
