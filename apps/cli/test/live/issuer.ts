import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';

/** An OIDC issuer on loopback that publishes its keys. */
export async function startIssuer() {
  const published: object[] = [];
  const state = { isDown: false, fetches: 0 };
  const server = createServer((_request, response) => {
    state.fetches += 1;
    response.writeHead(state.isDown ? 500 : 200).end(JSON.stringify({ keys: published }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  const claimsWith = (claims: object) => ({
    iss: url,
    aud: 'kapital',
    sub: randomUUID(),
    exp: Math.floor(Date.now() / 1000) + 600,
    realm: { roles: ['kapital-viewer'] },
    institutions: '*',
    ...claims,
  });
  const newSigner = async ({ alg = 'ES256', kid = randomUUID() as string, publish = true } = {}) => {
    const { publicKey, privateKey } = await generateKeyPair(alg);
    if (publish) published.push({ ...(await exportJWK(publicKey)), kid, alg });
    return (claims: object = {}) => new SignJWT(claimsWith(claims)).setProtectedHeader({ alg, kid }).sign(privateKey);
  };
  const env = {
    KAPITAL_OIDC_ISSUER: url,
    KAPITAL_OIDC_AUDIENCE: 'kapital',
    KAPITAL_OIDC_JWKS_URL: `${url}/keys`,
    KAPITAL_OIDC_ROLE_CLAIM: 'realm.roles',
    KAPITAL_OIDC_ROLE_PREFIX: 'kapital-',
  };
  return { env, state, published, claimsWith, newSigner, stop: () => void server.close().closeAllConnections() };
}
