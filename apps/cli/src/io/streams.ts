import { fstatSync, writeSync } from 'node:fs';

/**
 * Standard output or standard error. A file or a pipe is written directly, since the first use of Node's stream loads
 * its networking, which takes longer than reading a deck.
 */
class Output {
  private stream?: NodeJS.WriteStream;

  constructor(private readonly fd: 1 | 2) {
    // On Windows only the stream can tell a console, and write text to it.
    if (process.platform === 'win32' || fstatSync(fd).isCharacterDevice()) this.open();
  }

  /** Its width, if it is a terminal. */
  get terminal(): { columns: number } | undefined {
    return this.stream?.isTTY ? this.stream : undefined;
  }

  /** Whether all that was written has left the process, and without a fault. */
  get isFlushed(): boolean {
    return !this.stream || (this.stream.writableLength === 0 && !this.stream.errored);
  }

  write(content: string | Uint8Array): void {
    if (this.stream) {
      this.stream.write(content);
      return;
    }
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    let written = 0;
    try {
      while (written < bytes.length) written += writeSync(this.fd, bytes, written);
    } catch {
      // The stream can wait for a pipe that is full, and meets any other fault again.
      this.open().write(bytes.subarray(written));
    }
  }

  private open(): NodeJS.WriteStream {
    const stream: NodeJS.WriteStream = this.fd === 1 ? process.stdout : process.stderr;
    // A reader such as `head` may close the pipe early, which is no fault.
    return (this.stream = stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') throw error;
    }));
  }
}

export const stdout = new Output(1);
export const stderr = new Output(2);
