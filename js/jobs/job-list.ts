// This tab's view of the stored jobs: their rows, and which are first in their group and key.
import { computed, shallowReactive, shallowRef, triggerRef } from 'vue'
import { remember } from '../shared/remember.js'
import { revivedError, type JobRecord } from './record.js'
import type { JobRow } from './types.js'

const mostEarly = 100

export interface Entry {
  record: JobRecord
  readonly row: { -readonly [Key in keyof JobRow]: JobRow[Key] }
}

/**
 * A job may be in two lines, and stays at their head when it has failed or has no handler here. The scheduler knows of
 * neither, so it is given only the jobs that head all their lines.
 */
function linesOf({ group, key }: JobRecord): string[] {
  return Object.entries({ group, key }).flatMap(([kind, name]) => (typeof name === 'string' ? `${kind} ${name}` : []))
}

export class JobList {
  /** By id, in order of adding. */
  readonly entries = new Map<string, Entry>()
  /** The array is made when read, so that 10,000 jobs do not copy it 10,000 times. */
  readonly rows = computed(() => (void this.#membership.value, Array.from(this.entries.values(), ({ row }) => row)))
  readonly #membership = shallowRef()
  /** What has been heard of jobs whose records are still being read. */
  readonly #earlyProgress = new Map<string, number>()
  readonly #lines = new Map<string, Set<Entry>>()

  /** `onChange` is told of a job that is new, has changed, has moved up, or is gone. */
  constructor(private readonly onChange: (id: string) => void) {}

  isFirst(entry: Entry): boolean {
    return linesOf(entry.record).every((line) => this.#headOf(line) === entry)
  }

  setProgress(id: string, progress: number): void {
    const row = this.entries.get(id)?.row
    if (row) row.progress = progress
    else remember(this.#earlyProgress, id, progress, mostEarly)
  }

  put(record: JobRecord): void {
    const { id, kind, label, state, attempts, size, addedAt, error } = record
    const known = this.entries.get(id)
    const isRunning = state === 'running'
    const row = {
      ...{ id, kind, label, state, size, addedAt },
      attempt: attempts + Number(isRunning),
      progress: (isRunning && (known?.row.progress ?? this.#earlyProgress.get(id))) || 0,
      error: error && !isRunning ? revivedError(error) : undefined,
    }
    if (known) {
      known.record = record
      Object.assign(known.row, row)
    } else {
      const entry = { record, row: shallowReactive(row) }
      this.entries.set(id, entry)
      for (const line of linesOf(record)) this.#lines.set(line, (this.#lines.get(line) ?? new Set()).add(entry))
      triggerRef(this.#membership)
    }
    this.onChange(id)
  }

  remove(id: string): void {
    const entry = this.entries.get(id)
    if (!entry) return
    const lines = linesOf(entry.record)
    this.entries.delete(id)
    for (const line of lines) {
      const members = this.#lines.get(line)!
      if (members.delete(entry) && members.size === 0) this.#lines.delete(line)
    }
    triggerRef(this.#membership)
    this.onChange(id)
    for (const next of lines.map((line) => this.#headOf(line))) if (next) this.onChange(next.record.id)
  }

  #headOf(line: string): Entry | undefined {
    return this.#lines.get(line)?.values().next().value
  }
}
