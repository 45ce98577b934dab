// There may be no Docker engine, so this follows the Dockerfile's last stage in a folder and runs the compose file's
// own commands and health checks there, as processes. Only addresses, ports and the volume's path are changed.
import { cpSync, mkdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { serviceNames } from '../apps/cli/src/serve/apps';
import { natsProgram } from '../apps/cli/src/serve/nats-binary';
import { client } from './api/client';
import { launch, packagePath, steelspan, succeed } from './support/command';
import { freePort, temporaryFolder, testPostgres, until } from './support/servers';

const KEY = 'a-key-for-the-compose-test';
const text = readFileSync(packagePath('docker-compose.yml'), 'utf8');
const { services, volumes } = parse(text.replace(/\$\{STEELSPAN_API_KEY[^}]*\}/, KEY), { merge: true });
const apps = ['gateway', ...serviceNames()];
const folder = temporaryFolder();
afterAll(folder.remove, 120_000);

test('it runs both servers and every app, none as root, each with a health check', () => {
  expect(Object.keys(services).sort()).toEqual(['nats', 'postgres', ...apps].sort());
  for (const service of Object.values(services)) {
    expect(service).toMatchObject({ user: expect.not.stringMatching(/^(root|0\b|$)/), cap_drop: ['ALL'] });
    expect(service).toHaveProperty('user', expect.any(String));
    expect(service).toHaveProperty('healthcheck.test.0', 'CMD');
  }
});

test('the servers keep their data in volumes, and only the gateway has a port, so workers can scale', () => {
  for (const name of ['postgres', 'nats']) expect(volumes).toHaveProperty(services[name].volumes[0].split(':')[0]);
  expect(Object.keys(services).filter((name) => services[name].ports ?? services[name].container_name)).toEqual([
    'gateway',
  ]);
});

async function buildImage(root: string) {
  const stage = readFileSync(packagePath('Dockerfile'), 'utf8').split(/^FROM .* AS steelspan$/m)[1]!;
  const env: Record<string, string> = {};
  mkdirSync(root);
  for (const [instruction, ...words] of stage.split('\n').map((line) => line.trim().split(' '))) {
    if (instruction === 'ENV') Object.assign(env, Object.fromEntries(words.map((word) => word.split('='))));
    if (instruction === 'RUN')
      await succeed(words[0]!, words.slice(1), {
        cwd: root,
        env: { npm_config_prefer_offline: 'true', npm_config_audit: 'false' },
      });
    if (instruction !== 'COPY') continue;
    const target = words.pop()!;
    for (const source of words.filter((word) => !word.startsWith('--'))) {
      const to = join(root, target, target.endsWith('/') ? basename(source) : '');
      cpSync(packagePath(source.replace('/app/', '')), to, { recursive: true });
    }
  }
  return env;
}

test('its commands, with two truss services, turn healthy, rate a deck, report it and stop on SIGTERM', async () => {
  const cwd = join(folder.path, 'image');
  const [imageEnv, postgres] = await Promise.all([buildImage(cwd), testPostgres()]);
  const natsPort = String(await freePort());
  const here = { '/data': join(folder.path, 'volume'), 4222: natsPort, 8222: String(await freePort()) } as Record<
    string,
    string
  >;
  const natsArgs = services.nats.command.slice(1).map((word: string) => here[word] ?? word);
  const nats = launch((await natsProgram(folder.path)).path, [...natsArgs, '--addr', '127.0.0.1']);
  const containers = [];
  try {
    await until(
      'NATS',
      async () => (await fetch(services.nats.healthcheck.test.at(-1).replace('8222', here[8222]))).ok,
    );
    for (const name of [...apps, 'truss-service']) {
      const { command, environment, healthcheck } = services[name];
      const given = Object.fromEntries(Object.entries(environment).filter(([, value]) => value !== null));
      const env = { ...imageEnv, ...given, HOST: '127.0.0.1', DATABASE_URL: postgres.url };
      env.NATS_URL = env.NATS_URL.replace('//nats:4222', `//127.0.0.1:${natsPort}`);
      for (const port of ['PORT', 'STEELSPAN_HEALTH_PORT']) env[port] &&= String(await freePort());
      const health = async () =>
        (await launch(healthcheck.test[1], healthcheck.test.slice(2), { cwd, env }).done).status;
      containers.push({ name, env, health, ...launch(command[0], command.slice(1), { cwd, env }) });
    }
    for (const { name, health } of containers) await until(`${name} to be healthy`, async () => (await health()) === 0);

    const deck = [packagePath('examples', 'truss-4-warren.dat'), '--format', 'json'];
    const url = `http://127.0.0.1:${containers[0]!.env.PORT}`;
    const submitted = await steelspan(['submit', ...deck, '--url', url], { env: { STEELSPAN_API_KEY: KEY } });
    expect(submitted).toMatchObject({ status: 0, stdout: (await steelspan(['run', ...deck])).stdout });

    const api = client(url, KEY);
    const [{ result }] = (await api.ask('{ jobs { nodes { result { id } } } }')).nodes;
    const report = await api.ask(`mutation { requestReport(resultId: "${result.id}") { ... on Job { id } } }`);
    expect(await api.ended(report.id, 'file { contentType }')).toMatchObject({
      file: { contentType: 'application/pdf' },
    });

    for (const { child } of containers) child.kill('SIGTERM');
    for (const { done } of containers) expect((await done).status).toBe(0);
    expect(await containers[0]!.health()).toBe(1);
  } finally {
    for (const { child } of [nats, ...containers]) child.kill('SIGKILL');
    await Promise.all([postgres.close(), nats.done]);
  }
});
