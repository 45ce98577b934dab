/** It remembers this many dropped keys for each that it holds. In a longer round, few would be found again anyway. */
const DROPPED_PER_VALUE = 2;

/**
 * Keeps values up to a total size. A new key takes the place of the least recently used. A key that was dropped and
 * comes back makes room at random: a screening reads the whole inventory in one order, so where that does not fit, the
 * least recently used is the next that is wanted.
 */
export class SizedCache<Value extends { bytes: number }> {
  /** The least recently used first. */
  private readonly values = new Map<string, Value>();
  /** The earliest first. */
  private readonly dropped = new Set<string>();
  private held = 0;

  constructor(
    private readonly maxBytes: number,
    private readonly random = Math.random,
  ) {}

  get bytes(): number {
    return this.held;
  }

  get(key: string): Value | undefined {
    const value = this.values.get(key);
    if (!value) return undefined;
    this.values.delete(key);
    this.values.set(key, value);
    return value;
  }

  /** A key keeps its first value. One that could never fit is not kept. */
  add(key: string, value: Value): void {
    if (this.values.has(key) || value.bytes > this.maxBytes) return;
    const hasReturned = this.dropped.delete(key);
    while (this.held + value.bytes > this.maxBytes)
      this.drop(hasReturned ? Math.floor(this.random() * this.values.size) : 0);
    this.values.set(key, value);
    this.held += value.bytes;
    for (const earliest of this.dropped) {
      if (this.dropped.size <= DROPPED_PER_VALUE * this.values.size) break;
      this.dropped.delete(earliest);
    }
  }

  private drop(place: number): void {
    let at = 0;
    for (const [key, { bytes }] of this.values) {
      if (at++ < place) continue;
      this.values.delete(key);
      this.dropped.add(key);
      this.held -= bytes;
      return;
    }
  }
}
