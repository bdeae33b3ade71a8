// The queue's IndexedDB database, or memory where there is none. It is not created until a job is added.
import { deleteDB, openDB, type IDBPDatabase, type IDBPTransaction } from 'idb'
import { shallowRef } from 'vue'
import { attempt, ignore, logError } from '../shared/safely.js'
import { memoryTables, type Tables } from './tables.js'

/** A `note` survives a crash, and may be lost in a power cut. `add` also creates the database. */
export type Access = 'read' | 'note' | 'write' | 'add'

type Transaction = IDBPTransaction<unknown, string[], 'readwrite'>

const storeNames = ['jobs', 'payloads']

function tablesOf(transaction: Transaction): Tables {
  const [jobs, payloads] = [transaction.objectStore('jobs'), transaction.objectStore('payloads')]
  return {
    add: (record) => jobs.add(record) as Promise<number>,
    get: (order) => jobs.get(order),
    put: (record) => jobs.put(record),
    delete: ({ order, id }) => Promise.all([jobs.delete(order), typeof id === 'string' && payloads.delete(id)]),
    after: (order, most) => jobs.getAll(IDBKeyRange.bound(order, Infinity, true), most),
    withKey: (key) => jobs.index('key').getAll(key),
    getPayload: (id) => payloads.get(id),
    putPayload: (id, payload) => payloads.put(payload, id),
    clear: () => Promise.all([jobs.clear(), payloads.clear()]),
    commit: () => transaction.commit?.(),
  }
}

export class Database {
  readonly isDurable = shallowRef(!!attempt(() => indexedDB))
  readonly #memory = memoryTables()
  readonly #underWay = new Set<Transaction>()
  #hasWorked = false
  #connection: IDBPDatabase | undefined
  /** Work begins in the order in which it was asked for. */
  #line: Promise<unknown> = Promise.resolve()

  /** `onGone` is told when the database has been deleted, and whether it had jobs. */
  constructor(
    private readonly name: string,
    private readonly onGone: (hadJobs: boolean) => void,
  ) {}

  /** All of it happens, or none. Results come in the order of the transactions. `work` may await only its tables. */
  async transact<T>(access: Access, work: (tables: Tables) => Promise<T>): Promise<T> {
    const begun = this.#line.then(async () => {
      const connection = this.#connection ?? (await this.#open(access === 'add'))
      if (connection) return { result: this.#run(connection, access, work) }
      return { result: await work(this.isDurable.value ? memoryTables() : this.#memory) }
    })
    this.#line = begun.catch(ignore)
    return (await begun).result
  }

  /** The next work opens it again. */
  close(): void {
    this.#connection?.close()
    this.#connection = undefined
  }

  closeAfterWork(): void {
    void this.#line.then(() => this.close())
  }

  /** A frozen page must not keep the other tabs waiting for the stores. */
  freeze(): void {
    for (const transaction of this.#underWay) attempt(() => transaction.abort())
    this.close()
  }

  /** Work that is asked for meanwhile waits, and so finds a new database. */
  erase(): Promise<unknown> {
    const erased = this.transact('write', (tables) => tables.clear()).finally(() => {
      this.close()
      this.onGone(false)
      // A tab that is slow to let go delays only the removal of an empty database.
      return (
        this.isDurable.value && new Promise((blocked, reject) => deleteDB(this.name, { blocked }).then(blocked, reject))
      )
    })
    this.#line = erased.catch(ignore)
    return erased
  }

  async #run<T>(connection: IDBPDatabase, access: Access, work: (tables: Tables) => Promise<T>): Promise<T> {
    const durability = access === 'note' ? 'relaxed' : 'strict'
    const mode = (access === 'read' ? 'readonly' : 'readwrite') as 'readwrite'
    const transaction = connection.transaction(storeNames, mode, { durability })
    const result = work(tablesOf(transaction))
    result.catch(() => attempt(() => transaction.abort()))
    this.#underWay.add(transaction)
    this.#hasWorked = true
    try {
      await transaction.done
      return await result
    } catch (error) {
      // A full storage is the transaction's own error, and its requests say only that they were aborted.
      throw transaction.error ?? (await result.then(() => error))
    } finally {
      this.#underWay.delete(transaction)
    }
  }

  async #open(creates: boolean): Promise<IDBPDatabase | undefined> {
    if (!this.isDurable.value) return undefined
    let isAbsent = false
    try {
      return (this.#connection = await openDB(this.name, undefined, {
        upgrade(database, _from, _to, transaction) {
          transaction.done.catch(ignore)
          if ((isAbsent = !creates)) return transaction.abort()
          database.createObjectStore('jobs', { keyPath: 'order', autoIncrement: true }).createIndex('key', 'key')
          database.createObjectStore('payloads')
        },
        blocking: () => {
          const count = attempt(() => this.#connection?.count('jobs'))
          this.close()
          void count?.catch(() => 1).then((jobs) => this.onGone(jobs > 0))
        },
        terminated: () => {
          this.close()
          this.onGone(true)
        },
      }))
    } catch (error) {
      if (isAbsent) return undefined
      // A full storage may have room again, and one that has worked may work again.
      if ((error as Error).name === 'QuotaExceededError' || this.#hasWorked) throw error
      logError('[vue-ballast] Jobs cannot be stored here, and will end with this page:', error)
      this.isDurable.value = false
      return undefined
    }
  }
}
