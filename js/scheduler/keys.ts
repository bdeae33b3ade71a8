/** Stands small integers in for keys. As strings, two keys could collide on the way into wasm. */
export class KeyNumbers {
  readonly #held = new Map<string, { number: number; holders: number }>()
  readonly #free: number[] = []

  hold(key: string | undefined): number | undefined {
    if (key === undefined) return key
    const entry = this.#held.get(key) ?? { number: this.#free.pop() ?? this.#held.size, holders: 0 }
    this.#held.set(key, entry)
    entry.holders++
    return entry.number
  }

  release(key: string | undefined): void {
    const entry = key === undefined ? key : this.#held.get(key)
    if (!entry || --entry.holders > 0) return
    this.#held.delete(key!)
    this.#free.push(entry.number)
  }
}
