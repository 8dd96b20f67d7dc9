import { lookup } from 'node:dns/promises';
import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';
import { codeOf, DeliveryFailure } from './failure';

export type Resolver = (host: string) => Promise<readonly string[]>;

type Address = ipaddr.IPv4 | ipaddr.IPv6;
type Range = [Address, number];

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');
const HOST_NAME = /^([\w-]+\.)*[a-z][\w-]*$/i;

const systemResolver: Resolver = async (host) => (await lookup(host, { all: true })).map(({ address }) => address);

function rangeOf(entry: string): Range | undefined {
  const [address = '', bits] = entry.split('/');
  const family = isIP(address);
  const cidr = bits === undefined ? `${address}/${family === 4 ? 32 : 128}` : entry;
  return family !== 0 && ipaddr.isValidCIDR(cidr) ? ipaddr.parseCIDR(cidr) : undefined;
}

export const isAllowance = (entry: string): boolean => HOST_NAME.test(entry) || rangeOf(entry) !== undefined;

const isWithin = (address: Address, range: Range): boolean =>
  address.kind() === range[0].kind() && address.match(range);

const isPublic = (address: Address): boolean =>
  address.range() === 'unicast' && (address.kind() === 'ipv4' || isWithin(address, GLOBAL_IPV6));

/** Keeps a subscriber from turning Kapital against the network that it runs in. */
export class TargetGuard {
  private readonly ranges: readonly Range[];
  private readonly names: ReadonlySet<string>;

  constructor(
    allowed: readonly string[],
    private readonly resolve: Resolver = systemResolver,
  ) {
    this.ranges = allowed.map(rangeOf).filter((range) => range !== undefined);
    this.names = new Set(allowed.filter((entry) => HOST_NAME.test(entry)).map((name) => name.toLowerCase()));
  }

  /** The addresses to connect to. Connect to these and no others: a second look-up could answer differently. */
  async addressesOf({ hostname }: URL): Promise<readonly string[]> {
    const host = hostname.replace(/^\[|\]$/g, '');
    const addresses = isIP(host) ? [host] : await this.lookUp(host);
    if (this.names.has(host) || addresses.every((address) => this.permits(ipaddr.process(address)))) return addresses;
    throw new DeliveryFailure(
      `The host ${host} is at a private, loopback or reserved address. The operator can allow it in KAPITAL_WEBHOOK_ALLOW.`,
      { permanent: true },
    );
  }

  private permits(address: Address): boolean {
    return isPublic(address) || this.ranges.some((range) => isWithin(address, range));
  }

  private async lookUp(host: string): Promise<readonly string[]> {
    const notFound = (why: string): never => {
      throw new DeliveryFailure(`The host ${host} was not found (${why}).`);
    };
    const addresses = await this.resolve(host).catch((error: unknown) => notFound(codeOf(error)));
    return addresses.length > 0 ? addresses : notFound('no address');
  }
}
