import { hasPage } from '../../shared/environment.js'
import { attempt } from '../../shared/safely.js'

/** Its value changes only when the storage has been cleared. */
const epochKey = 'epoch'

/** FNV-1a. A destination's URL may hold a secret, so it is not stored. Stored outboxes depend on this. */
function hash(text: string): string {
  let state = 0x811c9dc5
  for (let at = 0; at < text.length; at++) state = Math.imul(state ^ text.charCodeAt(at), 0x01000193)
  return (state >>> 0).toString(16)
}

/**
 * One destination's part of `localStorage`, which unlike IndexedDB can be written as a page closes.
 * What cannot be stored stays in memory.
 */
export class OutboxStorage {
  readonly prefix: string
  readonly #disk = attempt(() => (hasPage() ? localStorage : undefined))
  /** What this tab has written and not erased. */
  readonly #own = new Map<string, string>()
  readonly #unsaved = new Set<string>()
  #epoch: string | null | undefined
  #isSaveDue = false

  constructor(destination: string) {
    this.prefix = `vue-ballast:outbox:${hash(destination)}:`
  }

  get isShared(): boolean {
    return !!this.#disk
  }

  list(): string[] {
    this.#noticeClearing()
    const disk = this.#disk
    const all = attempt(() => disk && Array.from({ length: disk.length }, (_, at) => disk.key(at))) ?? []
    const keys = new Set(all.flatMap((key) => (key?.startsWith(this.prefix) ? key.slice(this.prefix.length) : [])))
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
    if (!this.#disk || this.#unsaved.size === 0) return
    attempt(() => {
      if (!this.#stored(epochKey)) this.#disk!.setItem(this.prefix + epochKey, `${Math.random()}`)
      this.#epoch = this.#stored(epochKey)
      for (const key of this.#unsaved) {
        this.#disk!.setItem(this.prefix + key, this.#own.get(key)!)
        this.#unsaved.delete(key)
      }
    })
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
