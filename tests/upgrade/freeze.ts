// Has a built release store an inventory, and keeps its backup and its answers for upgrade.test.ts.
//   npx tsx tests/upgrade/freeze.ts CHECKOUT_OF_THE_RELEASE NEW_DATA_FOLDER tests/upgrade/VERSION
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { launch, succeed, whenServing } from '../support/command';
import { graphql } from '../support/graphql';
import { kingPost } from '../support/king-post';
import { AXLE, hanger } from '../support/screening';
import { until } from '../support/until';
import { ask, type Frozen } from './answers';

const [release, data, out] = process.argv.slice(2) as [string, string, string];
const bin = join(release, 'bin', 'steelspan.js');
const options = { env: { STEELSPAN_DATA_DIR: data, PORT: '0' } };
const serve = await whenServing(launch(process.execPath, [bin, 'serve', '--no-examples'], options));
// eslint-disable-next-line @typescript-eslint/no-explicit-any
const request = (query: string, variables?: object) => graphql<any>(serve.url, serve.key, query, variables);
const change = async (call: string) => (await request(`mutation { outcome: ${call} }`)).outcome;
const example = (name: string) => ({ name, text: readFileSync(join(release, 'examples', name), 'utf8') });
const idle = () =>
  until('the jobs', async () => {
    const { jobs } = await request('{ jobs(filter: { states: [QUEUED, RUNNING] }) { nodes { id } } }');
    return jobs.nodes.length === 0;
  });

/** Returns the id of its job. */
async function save(agencyId: string, file: object): Promise<string> {
  const { importModel } = await request(
    'mutation ($input: ImportInput!) { importModel(input: $input) { ... on RevisionSaved { job { id } } } }',
    { input: { agencyId, modelName: 'Span', file } },
  );
  return importModel.job.id;
}

async function rate(agencyId: string, file: object): Promise<string> {
  const id = await save(agencyId, file);
  await idle();
  return (await request(`{ job(id: "${id}") { result { id } } }`)).job.result?.id;
}

const report = async (resultId: string, format: string): Promise<string> =>
  (await change(`requestReport(resultId: "${resultId}", format: ${format}) { ... on Job { id } }`)).id;
const screen = async (filter: string): Promise<string> =>
  (await change(`screen(vehicle: "Hauler", filter: ${filter}) { ... on Screening { id } }`)).id;

await request('mutation ($json: JSON) { saveVehicles(file: { json: $json }) { __typename } }', {
  json: { ...AXLE, name: 'Hauler' },
});
const before = await rate('hanger', { json: hanger(300) });
const after = await rate('hanger', { json: { ...hanger(100), title: 'Pont "Saint-Éloi" (a\\b) 桥' } });
const truss = await rate('camelback', example('truss-2-camelback-gussets.dat'));
const splice = await rate('girder', example('splice-nsba.json'));
await rate('mechanism', { json: { ...kingPost(1), members: kingPost(1).members.slice(0, 4) } });
for (const id of [truss, splice]) await report(id, 'CSV');
await report(after, 'HTML');
await report(splice, 'DXF');
const screening = await screen('{}');
const { secret: key } = await change(
  'createApiKey(name: "dashboard", role: VIEWER) { ... on ApiKeyCreated { secret } }',
);
await idle();

// A paused worker leaves its jobs queued.
const workers = ['truss', 'report'].map((name) =>
  Number(/"pid":(\d+)/.exec(readFileSync(join(data, 'logs', `${name}-service.log`), 'utf8'))![1]),
);
for (const pid of workers) process.kill(pid, 'SIGSTOP');
const queued = {
  analysis: await save('queued', { json: kingPost(1.5) }),
  report: await report(truss, 'CSV'),
  screening: await screen('{ agencyIds: ["hanger"] }'),
};

const RATING = 'vehicle level limitState factor tons element governs provisional';
const answers: Frozen['answers'] = {};
for (const question of [
  `{ bridges(first: 10) { nodes { id agencyId name status ratingFactor version createdAt updatedAt ratings { ${RATING} }
    models { id name kind status options currentResult { id } latestJob { id } } } } }`,
  `{ jobs(first: 20) { nodes { id kind state attempts finishedAt error { code message } file { name size downloadUrl }
    revision { id number hash fileName format json warnings { message } downloadUrl } } } }`,
  ...[before, after, truss, splice].map(
    (id) => `{ result(id: "${id}") { engineVersion edition options createdAt downloadUrl reports { id format }
      summary { kind passed ratingFactor utilization governing } truss { engineVersion members { id dc } }
      splice { engineVersion checks { id utilization } } } }`,
  ),
  `{ compareResults(a: "${before}", b: "${after}") { a { title } b { title } changes { group id quantity a b } } }`,
  `{ screening(id: "${screening}") { vehicle definition csvUrl counts { pass restricted fail notRated pending }
    results { nodes { bridge { id } verdict restriction controlling { factor } reasons { message } revision { id } } } } }`,
  '{ vehicles { name definition savedAt } }',
  '{ events(first: 100) { nodes { cursor cloudEvent } } }',
  ...['ratings', 'snbi', 'snbi-legal-loads'].map((name) => `/downloads/${name}.csv`),
])
  answers[question] = await ask({ url: serve.url, key }, question);
for (const [path] of JSON.stringify(Object.values(answers)).matchAll(/\/downloads\/[^"]+/g))
  answers[path] = await ask({ url: serve.url, key }, path);

mkdirSync(out, { recursive: true });
writeFileSync(join(out, 'answers.json.gz'), gzipSync(JSON.stringify({ key, answers, queued } satisfies Frozen)));
await succeed(process.execPath, [bin, 'backup', join(out, 'backup.gz')], options);
serve.child.kill();
for (const pid of workers) process.kill(pid, 'SIGKILL');
await serve.done;
