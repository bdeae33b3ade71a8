import type { JobRecord } from './record.js'

/** One transaction's view of the two stores. */
export interface Tables {
  /** Gives its order. */
  add(record: Omit<JobRecord, 'order'>): Promise<number>
  get(order: number): Promise<JobRecord | undefined>
  put(record: JobRecord): Promise<unknown>
  /** With its payload. */
  delete(record: JobRecord): Promise<unknown>
  after(order: number, most: number): Promise<JobRecord[]>
  withKey(key: string): Promise<JobRecord[]>
  getPayload(id: string): Promise<{ value: unknown } | undefined>
  putPayload(id: string, payload: { value: unknown }): Promise<unknown>
  clear(): Promise<unknown>
  /** No request follows, so it can finish even if the page is closing. */
  commit(): void
}

/** In place of a database, where there is none. */
export function memoryTables(): Tables {
  const records = new Map<number, JobRecord>()
  const payloads = new Map<string, { value: unknown }>()
  let lastOrder = 0
  return {
    add: async (record) => (records.set(++lastOrder, { ...record, order: lastOrder }), lastOrder),
    get: async (order) => records.get(order),
    put: async (record) => records.set(record.order, record),
    delete: async ({ order, id }) => (records.delete(order), payloads.delete(id)),
    after: async (order, most) => [...records.values()].filter((record) => record.order > order).slice(0, most),
    withKey: async (key) => [...records.values()].filter((record) => record.key === key),
    // A handler may change what it is given.
    getPayload: async (id) => structuredClone(payloads.get(id)),
    putPayload: async (id, payload) => payloads.set(id, payload),
    clear: async () => (records.clear(), payloads.clear()),
    commit() {},
  }
}
