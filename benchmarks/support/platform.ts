// The real gateway and services, on embedded servers that write to disk as `steelspan serve` has them do.
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { testPlatform, type TestPlatform } from '../../tests/support/platform';
import { withClient } from '../../tests/support/servers';
import { inLanes, timeAsync } from './measure';

const CLIENTS = 4;

const agencyId = (number: number): string => `bridge-${number}`;

export async function onPlatform(services: string[], work: (platform: TestPlatform) => Promise<void>): Promise<void> {
  const platform = await testPlatform({ services, durable: true, env: { STEELSPAN_RATE_LIMIT: '1000000' } });
  try {
    await work(platform);
  } finally {
    await platform.close();
  }
}

/** Milliseconds from sending a mutation until a subscriber hears that its batch has ended. Throws unless every job succeeded. */
async function timeBatch({ graphql, url, key }: TestPlatform, mutation: string, variables: object): Promise<number> {
  const { eventCursor } = await graphql<{ eventCursor: string }>('{ eventCursor }');
  const socket = createClient({
    url: `${url.replace('http', 'ws')}/graphql`,
    webSocketImpl: WebSocket,
    connectionParams: { authorization: `Bearer ${key}` },
  });
  const endings = socket.iterate<{ events: { batch: { id: string; total: number; succeeded: number } } }>({
    query: `subscription ($eventCursor: Cursor) {
      events(after: $eventCursor, filter: { types: [BATCH_COMPLETED] }) { batch { id total succeeded } } }`,
    variables: { eventCursor },
  });
  return timeAsync(async () => {
    const { outcome } = await graphql<{ outcome: { id?: string; message?: string } }>(mutation, variables);
    if (!outcome.id) throw new Error(`The batch was refused: ${outcome.message}`);
    const batch = (await endings.next()).value?.data?.events.batch;
    if (batch?.id !== outcome.id || batch.succeeded !== batch.total) throw new Error('A job failed.');
  }).finally(() => socket.dispose());
}

/** Saves each model as the current revision of the bridge of its number. It is not analysed. */
export async function saveBridges({ graphql }: TestPlatform, models: readonly object[]): Promise<void> {
  const mutation = `mutation ($input: ImportInput!) {
    outcome: importModel(input: $input, analyse: false) { ... on Problem { message } } }`;
  await inLanes(CLIENTS, models.length, async (at) => {
    const input = { file: { json: models[at] }, agencyId: agencyId(at), modelName: 'Model' };
    const { outcome } = await graphql<{ outcome: { message?: string } }>(mutation, { input });
    if (outcome.message) throw new Error(outcome.message);
  });
}

/** Analyses every bridge. A stored result would be reused, so the revisions or the options must be new. */
export function timeRerating(platform: TestPlatform, options: object = {}): Promise<number> {
  const mutation = `mutation ($options: AnalysisOptions) {
    outcome: rerate(options: $options) { ... on Problem { message } ... on Batch { id } } }`;
  return timeBatch(platform, mutation, { options });
}

/** Screens the bridges of these numbers, or all. Throws unless each was rated. */
export async function timeScreening(
  platform: TestPlatform,
  vehicle: object,
  numbers?: readonly number[],
  options?: object,
): Promise<number> {
  const mutation = `mutation ($vehicle: JSON, $agencyIds: [String!], $options: AnalysisOptions) {
    outcome: screen(vehicleFile: { json: $vehicle }, filter: { agencyIds: $agencyIds }, options: $options) {
      ... on Problem { message } ... on Screening { id } } }`;
  const milliseconds = await timeBatch(platform, mutation, { vehicle, agencyIds: numbers?.map(agencyId), options });
  const { screenings } = await platform.graphql<{ screenings: { nodes: { counts: { notRated: number } }[] } }>(
    '{ screenings(first: 1) { nodes { counts { notRated } } } }',
  );
  if (screenings.nodes[0]?.counts.notRated !== 0) throw new Error('A bridge was not rated.');
  return milliseconds;
}

/** The size of the database, with its indexes. */
export async function storedBytes({ postgres }: TestPlatform): Promise<number> {
  const { rows } = await withClient(postgres.url, (client) =>
    client.query<{ bytes: string }>('SELECT pg_database_size(current_database()) AS bytes'),
  );
  return Number(rows[0]!.bytes);
}
