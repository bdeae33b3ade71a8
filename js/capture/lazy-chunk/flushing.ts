/** Those who wait for the outbox to empty. They share one promise. */
export class Flushing {
  #waiting: { promise: Promise<boolean>; resolve(isDrained: boolean): void } | undefined

  get isAwaited(): boolean {
    return !!this.#waiting
  }

  join(): Promise<boolean> {
    if (!this.#waiting) {
      let resolve!: (isDrained: boolean) => void
      this.#waiting = { promise: new Promise((given) => (resolve = given)), resolve }
    }
    return this.#waiting.promise
  }

  end(isDrained: boolean): void {
    this.#waiting?.resolve(isDrained)
    this.#waiting = undefined
  }
}
