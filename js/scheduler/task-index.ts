import { markWork } from '../shared/unfinished-work.js'
import { allowsReload } from '../task/options.js'
import type { Task } from './task.js'

/** The unfinished tasks of one core: by slot, by id and by key. */
export class TaskIndex {
  size = 0
  /** Those that a reload would lose. */
  #fragile = 0
  readonly #token = Symbol()
  #bySlot: (Task | undefined)[] = []
  /** Made when first asked for, since most queues never are. */
  #byId: Map<number, Task> | undefined
  /** The core knows keys as small integers. As strings, two could collide on the way into wasm. */
  readonly #byKey = new Map<string, { number: number; tasks: Set<Task> }>()
  readonly #freeKeyNumbers: number[] = []

  at(slot: number): Task {
    return this.#bySlot[slot]!
  }

  all(): Task[] {
    return this.#bySlot.filter((task) => task !== undefined)
  }

  find(idOrKey: number | string): Task[] {
    if (typeof idOrKey === 'string') return [...(this.#byKey.get(idOrKey)?.tasks ?? [])]
    const task = (this.#byId ??= new Map(this.all().map((task) => [task.id, task]))).get(idOrKey)
    return task ? [task] : []
  }

  /** The key's number, or the one that `add` will give it. */
  keyNumber(key: string): number {
    return this.#byKey.get(key)?.number ?? this.#freeKeyNumbers.at(-1) ?? this.#byKey.size
  }

  add(task: Task): void {
    this.#bySlot[task.slot] = task
    this.#byId?.set(task.id, task)
    this.size++
    if (!task.settings?.[allowsReload] && this.#fragile++ === 0) markWork(this.#token, true)
    const key = task.settings?.key
    if (key === undefined) return
    const entry = this.#byKey.get(key) ?? { number: this.#freeKeyNumbers.pop() ?? this.#byKey.size, tasks: new Set() }
    this.#byKey.set(key, entry)
    entry.tasks.add(task)
  }

  remove(task: Task): void {
    this.#bySlot[task.slot] = undefined
    this.#byId?.delete(task.id)
    if (!task.settings?.[allowsReload] && --this.#fragile === 0) markWork(this.#token, false)
    if (--this.size === 0 && this.#bySlot.length > 64) this.#bySlot = []
    const key = task.settings?.key
    const entry = key === undefined ? key : this.#byKey.get(key)
    if (!entry?.tasks.delete(task) || entry.tasks.size > 0) return
    this.#byKey.delete(key!)
    this.#freeKeyNumbers.push(entry.number)
  }
}
