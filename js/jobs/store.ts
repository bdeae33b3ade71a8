// Changes the stored jobs, and keeps this tab's list and the other tabs' in step with them.
import { attempt, logError } from '../shared/safely.js'
import type { Access, Database } from './database.js'
import type { JobList } from './job-list.js'
import type { Outcome, Outcomes } from './outcomes.js'
import { formatVersion, isSound, type JobRecord } from './record.js'
import { snapshot } from './snapshot.js'
import type { Tables } from './tables.js'
import type { Tabs } from './tabs.js'

/** Each page is read and shown in a task of its own. */
const pageSize = 250

/** Gives the record as it should be, `null` to erase it, or `undefined` to leave it. */
export type Edit = (record: JobRecord) => JobRecord | null | undefined

type Change = [before: JobRecord, after: JobRecord | null]

async function write(tables: Tables, record: JobRecord, edit: Edit): Promise<Change | undefined> {
  const edited = edit(record)
  if (edited === undefined) return undefined
  await (edited ? tables.put(edited) : tables.delete(record))
  return [record, edited]
}

const replace: Edit = (record) => {
  if (record.version > formatVersion) return undefined
  return record.state === 'running' ? { ...record, isReplaced: true } : null
}

export class JobStore {
  /** All records up to this order are in the list. */
  #highest = 0
  #catchingUp: Promise<unknown> | undefined

  constructor(
    private readonly database: Database,
    private readonly list: JobList,
    private readonly outcomes: Outcomes,
    private readonly tabs: Tabs,
  ) {}

  async add(record: Omit<JobRecord, 'order'>, value: unknown, replaces: boolean): Promise<void> {
    const [order, changes] = await this.database.transact('add', async (tables) => {
      const earlier = replaces ? await tables.withKey(record.key!) : []
      const changes = earlier.length > 0 ? await Promise.all(earlier.map((it) => write(tables, it, replace))) : []
      const written = Promise.all([tables.add(record), tables.putPayload(record.id, { value })])
      tables.commit()
      return [(await written)[0], changes] as const
    })
    for (const change of changes) if (change) this.#announce(change, {})
    this.tabs.tell({ type: 'changed', id: record.id, order })
    // Otherwise another tab may have added one, which must come first.
    if (order <= this.#highest + 1) return this.#take({ ...record, order })
    await this.#catchUp(order).catch(logUnreadable)
    if (!this.list.entries.has(record.id)) this.outcomes.miss(record.id)
  }

  /** Resolves `undefined` if the job has gone, and otherwise with what `edit` has made of it. `outcome` is for an erasure. */
  async edit(
    { id, order }: JobRecord,
    edit: Edit,
    outcome: Outcome = {},
    access: Access = 'write',
  ): Promise<{ edited?: JobRecord | null } | undefined> {
    const found = await this.database.transact(access, async (tables) => {
      const record = await tables.get(order)
      return record?.id === id ? { change: await write(tables, record, edit) } : undefined
    })
    if (found?.change) this.#announce(found.change, outcome)
    else if (!found) this.#lose(id)
    return found && { edited: found.change?.[1] }
  }

  payloadOf(id: string): Promise<{ value: unknown } | undefined> {
    return this.database.transact('read', (tables) => tables.getPayload(id))
  }

  /** Another tab has changed this job, or added it. */
  async readAgain(id: string, order: number): Promise<void> {
    if (order > this.#highest) return this.#catchUp(order)
    const record = await this.database.transact('read', (tables) => tables.get(order))
    if (record?.id === id) this.#take(record)
    else this.#lose(id)
  }

  /** A tab may have crashed before it could tell of a change, or this one have been asleep. */
  async readAll(): Promise<void> {
    const unseen = new Set(this.list.entries.keys())
    await this.#readAfter(0, (id) => unseen.delete(id))
    for (const id of unseen) this.#lose(id)
    // The database may be a new one.
    this.#highest = [...this.list.entries.values()].pop()?.record.order ?? 0
  }

  /** The database has gone, and its order starts again. */
  forget(): void {
    this.#highest = 0
  }

  end(id: string, outcome: Outcome): void {
    this.outcomes.end(id, outcome)
    this.list.remove(id)
  }

  #announce([{ id, order }, after]: Change, outcome: Outcome): void {
    if (!after) {
      const { result } = outcome
      // The tab that has added it may be another, and gets what can be copied.
      this.tabs.tell({ type: 'ended', id, result: result && (attempt(() => snapshot(result)) ?? { value: undefined }) })
      return this.end(id, outcome)
    }
    this.tabs.tell({ type: 'changed', id, order })
    if (order <= this.#highest) this.#take(after)
  }

  #take(record: JobRecord): void {
    this.#highest = Math.max(this.#highest, record.order)
    if (isSound(record)) this.list.put(record)
    else this.#discard(record)
  }

  /** The tab that erases it is the one that says so. */
  #discard(record: JobRecord): void {
    const erase = async (tables: Tables): Promise<unknown> => (await tables.get(record.order)) && tables.delete(record)
    this.database.transact('write', erase).then((isErased) => isErased && logDamaged(record), logUnreadable)
    this.#lose(record.id)
  }

  #lose(id: string): void {
    this.outcomes.miss(id)
    this.list.remove(id)
  }

  async #readAfter(order: number, onRecord?: (id: string) => void): Promise<void> {
    for (;;) {
      const page = await this.database.transact('read', (tables) => tables.after(order, pageSize))
      for (const record of page) {
        onRecord?.(record.id)
        this.#take(record)
      }
      if (page.length < pageSize) return
      order = page.at(-1)!.order
    }
  }

  /** A read that is under way serves many, but may have begun too early. */
  async #catchUp(order: number): Promise<void> {
    for (let reads = 0; reads < 2 && order > this.#highest; reads++) {
      await (this.#catchingUp ??= this.#readAfter(this.#highest).finally(() => (this.#catchingUp = undefined)))
    }
  }
}

export function logUnreadable(error: unknown): void {
  logError('[vue-ballast] The stored jobs could not be read or written:', error)
}

export function logDamaged({ order }: JobRecord): void {
  logError(`[vue-ballast] Stored job number ${order} is damaged, and has been removed. The others go on.`)
}
