/**
 * Passes a byte stream on in an encoding that agrees with ASCII. UTF-16, known by its byte-order
 * mark or by a zero in its first character, becomes UTF-8; all else goes through untouched.
 */
export class Transcoder {
  readonly #emit: (bytes: Uint8Array) => void;
  /** The stream's first bytes, until there are two to tell the encoding by. */
  #head: Uint8Array | undefined = new Uint8Array(0);
  #utf16: TextDecoder | undefined;

  constructor(emit: (bytes: Uint8Array) => void) {
    this.#emit = emit;
  }

  get isUtf16(): boolean {
    return this.#utf16 !== undefined;
  }

  push(chunk: Uint8Array): void {
    if (this.#head) {
      if (this.#head.length > 0) chunk = concat(this.#head, chunk);
      if (chunk.length < 2) {
        this.#head = Uint8Array.from(chunk);
        return;
      }
      this.#head = undefined;
      this.#utf16 = utf16Decoder(chunk[0], chunk[1]);
    }
    if (this.#utf16) chunk = new TextEncoder().encode(this.#utf16.decode(chunk, { stream: true }));
    this.#emit(chunk);
  }

  end(): void {
    if (this.#head) this.#emit(this.#head);
    if (this.#utf16) this.#emit(new TextEncoder().encode(this.#utf16.decode()));
  }
}

function utf16Decoder(first: number, second: number): TextDecoder | undefined {
  if (first === 0xff && second === 0xfe || first !== 0 && second === 0) {
    return new TextDecoder("utf-16le");
  }
  if (first === 0xfe && second === 0xff || first === 0 && second !== 0) {
    return new TextDecoder("utf-16be");
  }
}

function concat(a: Uint8Array, b: Uint8Array): Uint8Array {
  const both = new Uint8Array(a.length + b.length);
  both.set(a);
  both.set(b, a.length);
  return both;
}
