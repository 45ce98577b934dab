import 'reflect-metadata';
import { createServer } from 'node:http';
import { setFlagsFromString } from 'node:v8';
import { Controller, Inject, Module, type Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { MessagePattern, type MicroserviceOptions } from '@nestjs/microservices';
import { JOB_LANES, type JobMessage, type WorkerStore } from '@steelspan/contracts';
import { z } from 'zod';
import { type Disposition, JetStreamServer } from '../broker/jetstream-server';
import { integerSetting, portSetting, processSettings } from '../runtime/config';
import { nestLogger } from '../runtime/logger';
import { listen } from '../runtime/probes';
import { type ProcessDefinition, runProcess, type Runtime } from '../runtime/process';
import { ENGINE_FLAGS } from '../thread';
import { JobRunner, type JobRunnerOptions } from './job-runner';
import { ThreadPool } from './thread-pool';

const workerSettings = z.object({
  ...processSettings,
  STEELSPAN_HEALTH_PORT: portSetting(0),
  STEELSPAN_THREADS: integerSetting(1, 1, 64),
  STEELSPAN_ACK_WAIT_MS: integerSetting(15_000, 100),
  STEELSPAN_MAX_ATTEMPTS: integerSetting(5, 1, 100),
  STEELSPAN_RETRY_MS: integerSetting(1000),
  STEELSPAN_JOB_TIMEOUT_MS: integerSetting(300_000),
  STEELSPAN_JOB_MEMORY_MB: integerSetting(1024),
});
type WorkerConfig = z.infer<typeof workerSettings>;

/** All that sets one service apart from another. */
export interface WorkerDefinition<Store> extends Pick<ProcessDefinition<WorkerConfig, Store>, 'name' | 'openStore'> {
  /** The module that calls `serveTasks`. */
  thread: URL;
  /** V8 flags for its threads, which override those of `ENGINE_FLAGS`. */
  threadFlags?: readonly string[];
  handlers(store: Store): JobRunnerOptions['handlers'];
}

@Module({})
class WorkerModule {}

function controllerFor(kind: string): Type {
  @Controller()
  class JobController {
    constructor(@Inject(JobRunner) private readonly runner: JobRunner) {}

    @MessagePattern(kind)
    handle({ jobId }: JobMessage): Promise<Disposition> {
      return this.runner.handle(jobId);
    }
  }
  return JobController;
}

async function startWorker<Store extends WorkerStore>(
  definition: Pick<WorkerDefinition<Store>, 'thread' | 'threadFlags' | 'handlers'>,
  { config, log, store, broker, probes }: Runtime<WorkerConfig, Store>,
): Promise<{ port: number; drain(): Promise<void> }> {
  const server = createServer((request, response) =>
    probes.handle(request, response, () => response.writeHead(404).end()),
  );
  const port = await listen(server, config.HOST, config.STEELSPAN_HEALTH_PORT, 'STEELSPAN_HEALTH_PORT');
  const handlers = definition.handlers(store);
  // Node takes no V8 flags for one thread, but these hold for the threads that start afterwards.
  for (const flag of [...ENGINE_FLAGS, ...(definition.threadFlags ?? [])]) setFlagsFromString(flag);
  const threads = new ThreadPool(definition.thread, {
    size: config.STEELSPAN_THREADS,
    timeLimitMs: config.STEELSPAN_JOB_TIMEOUT_MS,
    memoryMb: config.STEELSPAN_JOB_MEMORY_MB,
  });
  const runner = new JobRunner(store, threads, {
    handlers,
    leaseMs: config.STEELSPAN_ACK_WAIT_MS,
    maxAttempts: config.STEELSPAN_MAX_ATTEMPTS,
    retryMs: config.STEELSPAN_RETRY_MS,
    // As many as it takes from its queues when jobs are slow: it would only fetch those again.
    keptWaiting: Object.keys(handlers).length * JOB_LANES.length * config.STEELSPAN_THREADS,
    log,
    registry: probes.registry,
  });
  const controllers = Object.keys(handlers).map(controllerFor);
  const transport = { ackWaitMs: config.STEELSPAN_ACK_WAIT_MS, concurrency: config.STEELSPAN_THREADS, log };
  const service = await NestFactory.createMicroservice<MicroserviceOptions>(
    { module: WorkerModule, controllers, providers: [{ provide: JobRunner, useValue: runner }] },
    { strategy: new JetStreamServer(broker, transport), logger: nestLogger(log) },
  );
  await service.listen();
  return {
    port,
    async drain() {
      const deadline = setTimeout(() => runner.abandon(), config.STEELSPAN_DRAIN_MS);
      await service.close();
      clearTimeout(deadline);
      await Promise.all([runner.close(), threads.close()]);
      server.close();
    },
  };
}

/** Runs a service until it is told to stop. */
export function runWorker<Store extends WorkerStore>(definition: WorkerDefinition<Store>): Promise<never> {
  return runProcess({ ...definition, settings: workerSettings, start: (runtime) => startWorker(definition, runtime) });
}
