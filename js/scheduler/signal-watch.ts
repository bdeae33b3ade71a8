import type { Task } from './task.js'

/** One listener for each signal, however many tasks share it, and none once they are done. */
export class SignalWatch {
  readonly #watched = new Map<AbortSignal, { tasks: Set<Task>; listener: () => void }>()
  readonly #cancel: (tasks: Task[], reason: unknown) => void

  constructor(cancel: (tasks: Task[], reason: unknown) => void) {
    this.#cancel = cancel
  }

  add(task: Task): void {
    const signal = task.settings?.signal
    if (!signal) return
    let entry = this.#watched.get(signal)
    if (!entry) {
      const tasks = new Set<Task>()
      entry = { tasks, listener: () => this.#cancel([...tasks], signal.reason) }
      this.#watched.set(signal, entry)
      signal.addEventListener('abort', entry.listener)
    }
    entry.tasks.add(task)
  }

  remove(task: Task): void {
    const signal = task.settings?.signal
    const entry = signal && this.#watched.get(signal)
    if (!entry?.tasks.delete(task) || entry.tasks.size > 0) return
    this.#watched.delete(signal!)
    signal!.removeEventListener('abort', entry.listener)
  }
}
