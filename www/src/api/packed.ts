// Reads the numbers and the text that crate/src/wasm/packed.rs writes, in the same order.

export interface Packer {
  numbers(): Int32Array;
  strings(): string;
}

export class Packed {
  #at = 0;
  #letter = 0;
  readonly #numbers: Int32Array;
  readonly #strings: string;
  readonly #tags: (string | null)[] = [null];

  constructor(packer: Packer) {
    this.#numbers = packer.numbers();
    this.#strings = packer.strings();
  }

  get isRead(): boolean {
    return this.#at === this.#numbers.length;
  }

  number(): number {
    return this.#numbers[this.#at++]!;
  }

  text(): string {
    return this.#strings.slice(this.#letter, (this.#letter += this.number()));
  }

  /** A text that recurs, or null. The caller knows which texts it can be. */
  tag<Tag extends string | null>(): Tag {
    const place = this.number();
    if (place === this.#tags.length) this.#tags.push(this.text());
    return this.#tags[place] as Tag;
  }

  /** It is made at its size, since a pushed array keeps spare room. */
  list(): number[] {
    const length = this.number();
    if (length === 0) return [];
    const list = Array<number>(length);
    for (let index = 0; index < list.length; index++) list[index] = this.number();
    return list;
  }
}
