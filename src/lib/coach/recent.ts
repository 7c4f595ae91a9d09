/** A map that forgets its oldest entry when it is full, so that a long run cannot make the coach grow. */
export class Recent<Key, Value> extends Map<Key, Value> {
  constructor(private readonly limit: number) {
    super();
  }

  override set(key: Key, value: Value): this {
    super.set(key, value);
    if (this.size > this.limit) this.delete(this.keys().next().value!);
    return this;
  }

  /** The key's value, which is made if there is none. */
  obtain(key: Key, make: () => Value): Value {
    if (!this.has(key)) this.set(key, make());
    return this.get(key)!;
  }

  /** What `describe` gives for each entry, leaving out those for which it gives nothing. */
  collect<Result>(describe: (value: Value, key: Key) => Result | undefined): Result[] {
    return [...this].flatMap(([key, value]) => describe(value, key) ?? []);
  }
}
