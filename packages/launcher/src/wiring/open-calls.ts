/** Counts the calls of one scope, so that its release can wait for them. */
export class OpenCalls {
  readonly #name: string;
  #count = 0;
  #closed: Promise<void> | undefined;
  #onIdle: (() => void) | undefined;

  constructor(name: string) {
    this.#name = name;
  }

  enter(): void {
    if (this.#closed)
      throw new Error(`The scope ${this.#name} takes no more calls: the services are being released.`);
    this.#count++;
  }

  leave(): void {
    if (--this.#count === 0) this.#onIdle?.();
  }

  close(): Promise<void> {
    return (this.#closed ??= new Promise(resolve =>
      this.#count === 0 ? resolve() : (this.#onIdle = resolve),
    ));
  }
}
