type Field = number | boolean | string;

/** A list of like records, which can be packed into a third of the memory and still be read. */
export class Packable<T extends Record<keyof T, Field>> {
  readonly length: number;
  /** It shows the fields and their types. */
  private readonly first: T | undefined;
  private list: readonly T[] | undefined;
  /** Each field of each record in turn. A record may have one string, which is given by where it ends in `text`. */
  private values: Float64Array | undefined;
  private text = '';

  constructor(list: readonly T[]) {
    this.list = list;
    this.length = list.length;
    this.first = list[0];
  }

  /** After packing, this makes every record again, and keeps them until the next packing. */
  get all(): readonly T[] {
    return (this.list ??= Array.from({ length: this.length }, (_, index) => this.unpack(index)));
  }

  /** Once packed. */
  get bytes(): number {
    return (this.values?.byteLength ?? 0) + 2 * this.text.length;
  }

  at(index: number): T {
    return this.list?.[index] ?? this.unpack(index);
  }

  pack(): void {
    if (!this.values) {
      const fields = Object.keys(this.first ?? {}).length;
      const values = new Float64Array(this.length * fields);
      const strings: string[] = [];
      let at = 0;
      let end = 0;
      for (const record of this.all) {
        for (const key in this.first) {
          const value: Field = record[key as keyof T];
          if (typeof value === 'string') strings.push(value);
          values[at++] = typeof value === 'string' ? (end += value.length) : Number(value);
        }
      }
      this.values = values;
      this.text = strings.join('');
    }
    this.list = undefined;
  }

  private unpack(index: number): T {
    const values = this.values!;
    const fields = values.length / this.length;
    const record: Record<string, Field> = { ...this.first };
    let at = index * fields;
    for (const key in record) {
      const type = typeof record[key];
      if (type === 'string') record[key] = this.text.slice(values[at - fields] ?? 0, values[at]);
      else record[key] = type === 'boolean' ? values[at] === 1 : values[at]!;
      at++;
    }
    return record as T;
  }
}
