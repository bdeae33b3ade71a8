/** A Web Lock. `onAnswer` is called once it is held, or cannot be had. */
export class TabLock {
  #held: AbortController | undefined

  constructor(
    private readonly name: string,
    private readonly onAnswer: () => void,
  ) {}

  take(): void {
    const { signal } = (this.#held = new AbortController())
    const dropped = new Promise((resolve) => signal.addEventListener('abort', resolve))
    // It may be granted just as it is dropped.
    const answer = (): unknown => signal.aborted || (this.onAnswer(), dropped)
    // Later, since there is a wasm frame below us.
    void Promise.resolve()
      .then(() => navigator.locks.request(this.name, { signal }, answer))
      .catch(answer)
  }

  drop(): void {
    this.#held?.abort()
    this.#held = undefined
  }
}
