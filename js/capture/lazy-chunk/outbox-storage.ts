import { pageStorage } from '../../shared/environment.js'
import { attempt } from '../../shared/safely.js'
import { keysUnder, outboxPrefix } from '../first-load/outbox-prefix.js'

/** Its value changes only when the storage has been cleared. */
export const epochKey = 'epoch'

/**
 * One destination's part of `localStorage`, which unlike IndexedDB can be written as a page closes.
 * What cannot be stored stays in memory.
 */
export class OutboxStorage {
  readonly prefix: string
  /** Without consent, what is written stays in memory. */
  mayStore = true
  readonly #disk = pageStorage()
  /** What this tab has written and not erased. */
  readonly #own = new Map<string, string>()
  readonly #unsaved = new Set<string>()
  #epoch: string | null | undefined
  #isSaveDue = false

  constructor(destination: string) {
    this.prefix = outboxPrefix(destination)
  }

  get isShared(): boolean {
    return !!this.#disk
  }

  list(): string[] {
    this.#noticeClearing()
    const keys = new Set(keysUnder(this.prefix, this.#disk))
    // Another tab has delivered these.
    for (const key of this.#own.keys()) if (!keys.has(key) && !this.#unsaved.has(key)) this.#own.delete(key)
    return [...new Set([...keys, ...this.#unsaved])]
  }

  read(key: string): string | undefined {
    this.#noticeClearing()
    return this.#unsaved.has(key) ? this.#own.get(key) : (this.#stored(key) ?? undefined)
  }

  /** Saved in a microtask, so that a burst does not write records that it then pushes out. */
  write(key: string, value: string): void {
    this.#own.set(key, value)
    this.#unsaved.add(key)
    if (!this.#disk || this.#isSaveDue) return
    this.#isSaveDue = true
    void Promise.resolve().then(() => this.save())
  }

  erase(key: string): void {
    this.#own.delete(key)
    this.#unsaved.delete(key)
    if (this.#disk) attempt(() => this.#disk!.removeItem(this.prefix + key))
  }

  save(): void {
    this.#isSaveDue = false
    this.#noticeClearing()
    if (!this.#disk || !this.mayStore || this.#unsaved.size === 0) return
    if (!this.#stored(epochKey) && !this.#store(epochKey, `${Math.random()}`)) return
    this.#epoch = this.#stored(epochKey)
    // When a large record does not fit, a smaller one still may.
    let room = Infinity
    for (const key of this.#unsaved) {
      const value = this.#own.get(key)!
      if (value.length < room && this.#store(key, value)) this.#unsaved.delete(key)
      else room = Math.min(room, value.length)
    }
  }

  #store(key: string, value: string): boolean {
    return !!attempt(() => (this.#disk!.setItem(this.prefix + key, value), true))
  }

  #stored(key: string): string | null | undefined {
    return this.#disk && attempt(() => this.#disk!.getItem(this.prefix + key))
  }

  /** Apps clear the storage at sign-out. Our missing records must not pass for delivered by another tab. */
  #noticeClearing(): void {
    if (!this.#epoch || this.#stored(epochKey) === this.#epoch) return
    this.#epoch = undefined
    for (const [key, value] of this.#own) this.write(key, value)
  }
}
