import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { addressesOf, PROBE_PATHS, readSettings } from '@kapital/messaging';
import { DockerfileParser } from 'dockerfile-ast';
import { parse, parseAllDocuments } from 'yaml';
import { ALL_VARIABLES, SERVICE_NAMES, SETTINGS_OF_COMMAND, variablesOf } from './declared-settings';

// Nothing here starts a container or speaks to a cluster: the files are rendered and read.

const SECRET = 'x'.repeat(32);
const DATABASE_URL = `postgres://kapital:${SECRET}@postgres/kapital`;

const dockerfile = DockerfileParser.parse(readFileSync('Dockerfile', 'utf8'));
const instructions = dockerfile
  .getInstructions()
  .map((each) => [each.getKeyword(), each.getArgumentsContent()!] as const);
const lastStage = instructions.slice(instructions.findLastIndex(([keyword]) => keyword === 'FROM'));
const argumentOf = (wanted: string) => lastStage.find(([keyword]) => keyword === wanted)![1];
const IMAGE_ENV = Object.fromEntries(
  argumentOf('ENV')
    .split(' ')
    .map((pair) => pair.split('=')),
);

function describeWith(command: string[], name: string, suite: () => void) {
  const found = spawnSync(command[0]!, command.slice(1)).status === 0;
  if (!found) process.stderr.write(`\n!!! SKIPPED: ${name}. It needs ${command[0]}. !!!\n\n`);
  (found ? describe : describe.skip)(name, suite);
}

/** Reads the environment as the command would, and gives the settings that it arrives at. */
function settingsOf(command: string[], own: Record<string, string>, shared: Record<string, string> = {}) {
  const schemas = SETTINGS_OF_COMMAND.get(command.join(' '))!;
  expect(existsSync(command[0]!)).toBe(true);
  expect(variablesOf(schemas)).toEqual(expect.arrayContaining(Object.keys(own)));
  expect(ALL_VARIABLES).toEqual(expect.arrayContaining(Object.keys(shared)));
  return Object.assign({}, ...schemas.map((schema) => readSettings(schema, { ...IMAGE_ENV, ...shared, ...own })));
}

test('the image is built in stages from files that exist, and runs a built service as a user that is not root', () => {
  expect(dockerfile.getFROMs().length).toBeGreaterThan(1);
  const copies = dockerfile.getCOPYs().filter((copy) => copy.getFromFlag() === null);
  const sources = copies.flatMap((copy) => copy.getArgumentsContent()!.split(' ').slice(0, -1));
  const ignored = readFileSync('.dockerignore', 'utf8').split('\n');
  expect(sources.filter((path) => !existsSync(path) || ignored.includes(path))).toEqual([]);
  expect(ignored).toEqual(expect.arrayContaining(['.env', '.kapital', 'node_modules']));
  expect(argumentOf('USER')).toMatch(/^[1-9]\d*:[1-9]\d*$/);
  expect(JSON.parse(argumentOf('ENTRYPOINT'))).toEqual(['node']);
  expect(existsSync(JSON.parse(argumentOf('CMD'))[0])).toBe(true);
});

test('the services load no package that the image leaves out', () => {
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const bundles = [...SERVICE_NAMES, 'cli'].map((name) => readFileSync(`dist/${name}/main.js`, 'utf8')).join();
  const loaded = [...bundles.matchAll(/\b(?:require|import)\("(?!node:)((?:@[^/"]+\/)?[^/"]+)/g)].map(
    ([, name]) => name!,
  );
  expect(loaded).toContain('kafkajs');
  expect([...new Set(loaded)].filter((name) => !(name in dependencies))).toEqual([]);
});

test('the docs name every setting that is read, and the page on running names no other', () => {
  const namesIn = (page: string) =>
    readFileSync(`docs/${page}`, 'utf8').match(/\b(KAPITAL_[A-Z_]+[A-Z]|DATABASE_URL)\b/g) ?? [];
  const documented = readdirSync('docs')
    .filter((page) => page.endsWith('.md'))
    .flatMap(namesIn);
  expect(ALL_VARIABLES.filter((name) => !documented.includes(name))).toEqual([]);
  expect(
    namesIn('running.md').filter((name) => !ALL_VARIABLES.includes(name) && !name.startsWith('KAPITAL_TEST_')),
  ).toEqual([]);
});

describeWith(['docker-compose', '--version'], 'docker-compose.yml', () => {
  const secrets = { POSTGRES_PASSWORD: SECRET, KAPITAL_SERVICE_SECRET: SECRET, KAPITAL_TOKEN: SECRET };
  const render = (env: object) =>
    spawnSync('docker-compose', ['config'], { env: { ...process.env, ...env }, encoding: 'utf8' });
  let services: ReturnType<typeof parse>;
  beforeAll(() => void ({ services } = parse(render(secrets).stdout)));

  test('has Kafka, Postgres, the migration and every service', () => {
    expect(Object.keys(services).sort()).toEqual([...SERVICE_NAMES, 'kafka', 'migrate', 'postgres'].sort());
    const { KAPITAL_KAFKA_BROKERS } = settingsOf(services.migrate.command, services.migrate.environment);
    expect(services.kafka.environment.KAFKA_ADVERTISED_LISTENERS).toContain(`://${KAPITAL_KAFKA_BROKERS}`);
  });

  test.each(SERVICE_NAMES)('%s gets the settings that it reads, and is where the others look for it', (name) => {
    const { command, environment, healthcheck, stop_grace_period } = services[name];
    expect(command).toEqual([`dist/${name}/main.js`]);
    const settings = settingsOf(command, environment);
    expect(settings.KAPITAL_HOST).toBe('0.0.0.0');
    expect(healthcheck.test.join()).toContain(`:${settings.KAPITAL_PORT}/readyz`);
    expect(parseInt(stop_grace_period)).toBeGreaterThan(settings.KAPITAL_DRAIN_SECONDS);
    if (name !== 'gateway')
      expect(addressesOf(settings.KAPITAL_SERVICE_ADDRESSES, name)).toEqual([`${name}:${settings.KAPITAL_QUERY_PORT}`]);
  });

  test.each(Object.keys(secrets))('has no default for %s', (name) => {
    expect(render({ ...secrets, [name]: '' })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('set it in .env'),
    });
  });
});

describeWith(['kubectl', 'version', '--client'], 'k8s/', () => {
  const render = (folder: string) =>
    parseAllDocuments(execFileSync('kubectl', ['kustomize', folder], { encoding: 'utf8' })).map((each) => each.toJS());
  let objects: ReturnType<typeof render>;
  beforeAll(() => void (objects = render('k8s/overlays/example')));
  const find = (kind: string, name: string) =>
    objects.find((each) => each.kind === kind && each.metadata.name === name);

  function podOf(kind: string, name: string) {
    const { metadata, spec } = find(kind, name).spec.template;
    const [container] = spec.containers;
    const own = container.env.map(({ name, valueFrom }: { name: string; valueFrom: object }) => {
      expect(valueFrom).toMatchObject({ secretKeyRef: { name: 'kapital-secrets', key: name } });
      return [name, { DATABASE_URL, KAPITAL_SMTP_URL: 'smtp://mail.example.com' }[name] ?? SECRET];
    });
    const shared = find('ConfigMap', container.envFrom[0].configMapRef.name).data;
    expect(spec).toMatchObject({ securityContext: { runAsNonRoot: true }, enableServiceLinks: false });
    expect(container).toMatchObject({
      image: 'registry.example.com/kapital:0.1.0',
      securityContext: { readOnlyRootFilesystem: true, allowPrivilegeEscalation: false },
      resources: { requests: { cpu: expect.anything() }, limits: { memory: expect.anything() } },
    });
    expect(metadata.labels).toMatchObject(find('NetworkPolicy', 'kapital-services').spec.podSelector.matchLabels);
    return {
      labels: metadata.labels,
      spec,
      container,
      settings: settingsOf(container.args, Object.fromEntries(own), shared),
    };
  }

  test.each(['k8s/base', 'k8s/overlays/example'])("%s fits Kubernetes' schemas and holds no secret", async (folder) => {
    for (const object of render(folder)) {
      expect(object.kind).not.toBe('Secret');
      const Model = (await import(`kubernetes-models/${object.apiVersion}/${object.kind}`))[object.kind];
      new Model(object).validate();
      expect(() => new Model({ ...object, metadata: { name: 1 } }).validate()).toThrow();
    }
  });

  test('the migration job gets the settings that it reads', () => {
    expect(podOf('Job', 'kapital-migrate').container.args).toEqual(['dist/cli/main.js', 'migrate']);
  });

  test.each(SERVICE_NAMES)(
    '%s gets its settings, is probed where it listens, and is found by the others',
    (service) => {
      const name = `kapital-${service}`;
      const { labels, spec, container, settings } = podOf('Deployment', name);
      const portOf = (wanted: string) =>
        container.ports.find((port: { name: string }) => port.name === wanted).containerPort;
      expect(container.args).toEqual([`dist/${service}/main.js`]);
      for (const { httpGet } of [container.startupProbe, container.readinessProbe, container.livenessProbe])
        expect([PROBE_PATHS.includes(httpGet.path), portOf(httpGet.port)]).toEqual([true, settings.KAPITAL_PORT]);
      const pause = Number(container.lifecycle.preStop.exec.command[1]);
      expect(spec.terminationGracePeriodSeconds).toBeGreaterThan(pause + settings.KAPITAL_DRAIN_SECONDS);

      const own = { 'app.kubernetes.io/name': service };
      const { selector, ports } = find('Service', name).spec;
      expect([labels, selector, find('PodDisruptionBudget', name).spec.selector.matchLabels]).toMatchObject([
        own,
        own,
        own,
      ]);
      expect(find('HorizontalPodAutoscaler', name).spec.scaleTargetRef.name).toBe(name);
      expect(portOf(ports[0].targetPort)).toBe(settings.KAPITAL_QUERY_PORT ?? settings.KAPITAL_PORT);
      if (service !== 'gateway')
        expect(addressesOf(settings.KAPITAL_SERVICE_ADDRESSES, service)).toEqual([`${name}:${ports[0].port}`]);
    },
  );

  test('the query ports are open to exactly the services that ask questions', () => {
    const asks = (service: string) =>
      readdirSync(`apps/${service}/src`, { recursive: true, encoding: 'utf8' }).some(
        (file) => file.endsWith('.ts') && readFileSync(`apps/${service}/src/${file}`, 'utf8').includes('Inject(Asker)'),
      );
    const [queries] = find('NetworkPolicy', 'kapital-services').spec.ingress;
    expect(queries.from[0].podSelector.matchExpressions[0].values.sort()).toEqual(SERVICE_NAMES.filter(asks).sort());
  });
});
