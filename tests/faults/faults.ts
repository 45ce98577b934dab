import { setTimeout as sleep } from 'node:timers/promises';
import { jetstreamManager } from '@nats-io/jetstream';
import { connect } from '@nats-io/transport-node';
import { expect } from 'vitest';
import { until } from '../support/servers';
import type { Cluster } from './cluster';
import type { ResumingSubscriber } from './subscriber';

interface Scene {
  cluster: Cluster;
  subscriber: ResumingSubscriber;
  /** How long a killed process stays down. */
  outageMs: number;
  /** Stops the clients, which otherwise submit jobs throughout, once they have sent their share. */
  endTraffic: () => Promise<void>;
}

async function finishedByAnother(cluster: Cluster, jobId: string) {
  await until('another worker to finish the job', async () => (await cluster.job(jobId)).state === 'succeeded');
  expect((await cluster.job(jobId)).attempts).toBeGreaterThan(1);
}

/** Each strikes while jobs flow, checks that it really hit something, and puts back what it killed. */
export const FAULTS: Record<string, (scene: Scene) => Promise<void>> = {
  async 'kill -9 a worker in the middle of a job'({ cluster }) {
    const { worker, jobId } = await cluster.freezeMidJob();
    await worker.child.kill();
    await Promise.all([finishedByAnother(cluster, jobId), worker.child.start()]);
  },

  async 'pause a worker past its acknowledgement time'({ cluster }) {
    const { worker, jobId } = await cluster.freezeMidJob();
    await finishedByAnother(cluster, jobId).finally(() => worker.child.signal('SIGCONT'));
  },

  async "kill -9 the subscriber's gateway"({ cluster, subscriber, outageMs }) {
    const { connections, url } = subscriber;
    const { child } = cluster.gateways.find((gateway) => gateway.url === url)!;
    await child.kill();
    await sleep(outageMs);
    await child.start();
    expect(subscriber.connections).toBeGreaterThan(connections);
  },

  async 'kill -9 NATS'({ cluster: { nats }, outageMs }) {
    await nats.child.kill();
    await sleep(outageMs);
    await nats.child.start();
  },

  async 'kill -9 Postgres'({ cluster: { postgres }, outageMs }) {
    await postgres.child.kill();
    await sleep(outageMs);
    await postgres.restart();
  },

  async "wipe NATS's store while it alone holds jobs"({ cluster, endTraffic }) {
    const { nats, trussWorkers, sql } = cluster;
    await Promise.all(trussWorkers.map(({ child }) => child.stop()));
    const stranded = "SELECT FROM job WHERE state = 'queued' AND NOT EXISTS (SELECT FROM outbox WHERE job_id = job.id)";
    await until('jobs to wait in NATS', async () => (await sql(stranded)).length > 5);
    await endTraffic();
    await nats.child.kill();
    nats.wipe();
    await nats.child.start();
    await Promise.all(trussWorkers.map(({ child }) => child.start()));
  },

  async 'deliver messages twice, during their jobs and after them'({ cluster, endTraffic }) {
    const connection = await connect({ servers: cluster.nats.url, noEcho: true });
    const manager = await jetstreamManager(connection);
    const stored = async () => (await manager.streams.info('STEELSPAN_JOBS')).state;
    const before = await stored();
    const copies: [string, Uint8Array][] = [];
    // Without the original's id header, JetStream can't tell a copy for what it is.
    const listener = connection.subscribe('steelspan.jobs.>', {
      callback(_, { subject, data }) {
        copies.push([subject, data]);
        connection.publish(subject, data);
      },
    });
    await until('some messages', () => copies.length > 5);
    await endTraffic();
    await cluster.drained();
    listener.unsubscribe();
    for (const copy of copies) connection.publish(...copy);
    await until('the copies to be taken', async () => {
      if ((await stored()).last_seq < before.last_seq + 2 * copies.length) return false;
      // Only this fault's messages count: after an earlier kill -9, NATS 2.9 may still store some that it knows are done.
      const next = { seq: before.last_seq + 1, next_by_subj: 'steelspan.jobs.>' };
      return (await manager.streams.getMessage('STEELSPAN_JOBS', next)) === null;
    });
    await connection.close();
  },
};
