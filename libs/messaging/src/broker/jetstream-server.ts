import { setTimeout as sleep } from 'node:timers/promises';
import type { Consumer, ConsumerMessages, JsMsg } from '@nats-io/jetstream';
import { type CustomTransportStrategy, type MessageHandler, Server } from '@nestjs/microservices';
import { JOB_LANES, type JobKind, type JobLane, type JobMessage, jobMessageSchema } from '@steelspan/contracts';
import { lastValueFrom } from 'rxjs';
import type { Logger } from '../runtime/logger';
import type { Broker } from './broker';
import { Window } from './window';

/** A handler's answer. The message is acknowledged, unless it is to come again after a delay. */
export interface Disposition {
  redeliverInMs?: number;
}

const FETCH_MS = 2000;
const RETRY_MS = 500;

function readMessage(message: JsMsg): JobMessage | undefined {
  try {
    return jobMessageSchema.parse(message.json());
  } catch {
    return undefined;
  }
}

/** A Nest transport on a JetStream work queue. A pattern is a kind of job, and a message stays until it is handled. */
export class JetStreamServer extends Server implements CustomTransportStrategy {
  private readonly inFlight = new Map<JsMsg, Promise<void>>();
  private readonly fetches = new Set<ConsumerMessages>();
  private keepAlive?: NodeJS.Timeout;
  private closing = false;

  constructor(
    private readonly broker: Broker,
    private readonly options: { ackWaitMs: number; concurrency: number; log: Logger },
  ) {
    super();
  }

  listen(callback: () => void): void {
    for (const [kind, handler] of this.messageHandlers) {
      for (const lane of JOB_LANES) void this.consume(kind as JobKind, lane, handler);
    }
    const working = (): void => this.inFlight.forEach((_, message) => message.working());
    this.keepAlive = setInterval(working, this.options.ackWaitMs / 3);
    callback();
  }

  /** Takes no more messages, and waits for those in hand. */
  async close(): Promise<void> {
    this.closing = true;
    for (const fetch of this.fetches) fetch.stop();
    await Promise.all(this.inFlight.values());
    clearInterval(this.keepAlive);
  }

  on(): never {
    throw new Error('The JetStream transport has no events.');
  }

  unwrap<T>(): T {
    return this.broker as T;
  }

  private async consume(kind: JobKind, lane: JobLane, handler: MessageHandler): Promise<void> {
    const window = new Window(this.options.concurrency, lane === 'bulk');
    let consumer: Consumer | undefined;
    while (!this.closing) {
      try {
        consumer ??= await this.broker.jobConsumer(kind, lane, this.options.ackWaitMs);
        const received = await this.fetch(consumer, window, handler);
        if (received > 0 || this.closing) continue;
        // An empty queue and a lost one look alike.
        await consumer.info();
      } catch (error) {
        if (consumer && !this.closing)
          this.options.log.warn({ err: error, kind, lane }, 'queue lost, and will be rejoined');
        consumer = undefined;
        await sleep(RETRY_MS);
      }
    }
  }

  private async fetch(consumer: Consumer, window: Window, handler: MessageHandler): Promise<number> {
    const room = await window.room();
    if (this.closing) return 0;
    const messages = await consumer.fetch({ max_messages: room, expires: FETCH_MS });
    this.fetches.add(messages);
    try {
      for await (const message of messages) {
        if (this.closing) {
          message.nak();
          break;
        }
        const handled = window.hold(this.handle(message, handler));
        this.inFlight.set(
          message,
          handled.finally(() => this.inFlight.delete(message)),
        );
      }
      return messages.getReceived();
    } finally {
      this.fetches.delete(messages);
    }
  }

  /** Whether the message has left the queue. */
  private async handle(message: JsMsg, handler: MessageHandler): Promise<boolean> {
    const body = readMessage(message);
    if (!body) {
      this.options.log.warn({ subject: message.subject }, 'dropped a message that names no job');
      message.term();
      return true;
    }
    try {
      const { redeliverInMs } = await lastValueFrom<Disposition>(this.transformToObservable(await handler(body)));
      if (redeliverInMs === undefined) message.ack();
      else message.nak(redeliverInMs);
      return redeliverInMs === undefined;
    } catch {
      // Nest has logged the error.
      message.nak(this.options.ackWaitMs);
      return false;
    }
  }
}
