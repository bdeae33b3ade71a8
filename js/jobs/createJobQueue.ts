import { computed } from 'vue'
import { markWork } from '../shared/unfinished-work.js'
import { untracked } from '../shared/untracked.js'
import { checkType, refuse } from '../shared/validate.js'
import { checkQueueOptions, newRecord } from './options.js'
import { Queue } from './queue.js'
import { formatVersion } from './record.js'
import { snapshot } from './snapshot.js'
import type { Edit } from './store.js'
import type { Job, JobHandlers, JobOptions, JobQueue, JobQueueOptions } from './types.js'

const tryAgain: Edit = ({ error: _error, firstAttemptAt: _firstAttemptAt, wait: _wait, ...record }) =>
  record.state === 'failed' && record.version === formatVersion
    ? { ...record, state: 'waiting', attempts: 0 }
    : undefined

function storable(payload: unknown): unknown {
  try {
    return untracked(() => snapshot(payload))
  } catch (cause) {
    throw new TypeError(`[vue-ballast] The payload cannot be stored: ${(cause as Error).message}`, { cause })
  }
}

/** A queue of jobs that outlive a reload, a crash and a closed tab. It lives until its `dispose()`. */
export function createJobQueue<Handlers extends JobHandlers>(options: JobQueueOptions<Handlers>): JobQueue<Handlers> {
  checkQueueOptions(options)
  const handlers = { ...options.handlers }
  const queue = new Queue({ ...options, handlers })
  const { store, list, outcomes, database } = queue
  let isDisposed = false

  async function add(kind: string, payload: unknown, given: JobOptions = {}): Promise<Job<unknown>> {
    if (isDisposed) throw new Error('[vue-ballast] A job cannot be added to a queue that has been disposed')
    if (!Object.hasOwn(handlers, kind)) refuse('kind', `one of ${Object.keys(handlers).join(', ')}`, kind)
    const [record, value] = [newRecord(kind, given), storable(payload)]
    const [done, token] = [outcomes.expect(record.id), Symbol()]
    markWork(token, true)
    try {
      await store.add(record, value, given.onDuplicate === 'replace' && record.key !== undefined)
      return { id: record.id, done }
    } catch (error) {
      outcomes.fail(record.id, error)
      throw error
    } finally {
      markWork(token, false)
    }
  }

  async function change(id: string, edit: Edit): Promise<boolean> {
    checkType('id', id ?? null, 'string')
    // It may be an id from an earlier visit, whose row has yet to be read.
    if (!list.entries.has(id)) await store.readAll()
    const entry = list.entries.get(id)
    return !!entry && (await store.edit(entry.record, edit))?.edited !== undefined
  }

  return {
    add: add as JobQueue<Handlers>['add'],
    rows: list.rows,
    // Pinia carries a plain ref from the server to the page. It leaves a `computed`.
    isDurable: computed(() => database.isDurable.value),
    retry: (id) => change(id, tryAgain),
    cancel: (id) => change(id, () => null),
    pause: () => queue.setPaused(true),
    resume: () => queue.setPaused(false),
    clear: () => queue.clear(),
    dispose() {
      isDisposed = true
      queue.dispose()
    },
  }
}
