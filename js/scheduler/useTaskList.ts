import { computed, shallowReactive, shallowRef, triggerRef, type Ref } from 'vue'
import { onOwnerEnd } from '../shared/lifetime.js'
import { checkNumber, checkOptions, refuse } from '../shared/validate.js'
import { count } from '../task/options.js'
import type { TaskQueue } from '../task/task-queue.js'
import type { CoreSupervisor } from './core-supervisor.js'
import { getSupervisor } from './createTaskScheduler.js'
import { Task } from './task.js'
import type { TaskEvent, TaskInfo } from './types.js'

/** A task, as a list shows it. Each row is reactive by itself. */
export interface TaskRow extends TaskInfo {
  /** `retrying` is the wait between two attempts. */
  readonly state: 'waiting' | 'running' | 'retrying' | 'completed' | 'failed' | 'cancelled'
  /** 0 until the attempt says otherwise, and 1 once completed. */
  readonly progress: number
  /** Why it has failed, or is retrying. */
  readonly error: unknown
  /** Cancels it, unless it has finished. */
  readonly cancel: () => void
  /** Queues a failed or cancelled task again, in the same row. */
  readonly retry: () => void
}

/** The options of `useTaskList`. */
export interface TaskListOptions {
  /**
   * How many finished rows stay. Completed ones make room first, then cancelled ones, and failed ones last.
   * @default 100
   */
  keep?: number
}

/** What `useTaskList` returns. */
export interface TaskList {
  /** In order of adding. */
  readonly tasks: Readonly<Ref<TaskRow[]>>
  /** Removes the completed, failed and cancelled rows. */
  clearFinished: () => void
}

interface Entry {
  row: { -readonly [Key in keyof TaskRow]: TaskRow[Key] }
  /** The row's latest run. */
  task: Task
  /** How often the counters had been reset when it finished. */
  resets?: number
}

const stateAfter = {
  added: 'waiting',
  started: 'running',
  retrying: 'retrying',
  completed: 'completed',
  failed: 'failed',
  cancelled: 'cancelled',
} as const

function retry(supervisor: CoreSupervisor, entry: Entry): void {
  const { row, task, resets } = entry
  const hasFailed = row.state === 'failed'
  // A listener may ask twice before the row has heard of the first time.
  if ((!hasFailed && row.state !== 'cancelled') || supervisor.has(task.id)) return
  const { signal, onDuplicate } = task.settings ?? {}
  const again = new Task(task.body, {
    ...task.settings,
    priority: task.priority,
    startAfter: undefined,
    signal: signal?.aborted ? undefined : signal,
    // Sharing another task would leave this row with none.
    onDuplicate: onDuplicate === 'replace' ? onDuplicate : 'queue',
  })
  again.id = task.id
  again.groupLimits = task.groupLimits
  supervisor.add(again)
  // The queue may be full, or disposed.
  if (again.slot < 0 && again.attempts === 0) void again.promise.catch((error: unknown) => (row.error = error))
  else if (resets === supervisor.resets) supervisor.change((core) => core.takeBack(hasFailed, task.settings?.size ?? 1))
}

/** A scheduler's tasks as rows, for a list with a bar, Cancel and Retry on each. It ends with the current scope. */
export function useTaskList(scheduler: TaskQueue, options: TaskListOptions = {}): TaskList {
  const supervisor =
    (scheduler as { [getSupervisor]?: () => CoreSupervisor } | undefined)?.[getSupervisor]?.() ??
    refuse('scheduler', 'the result of useTaskScheduler() or createTaskScheduler()', scheduler)
  checkOptions('task list options', options, ['keep'])
  const { keep = 100 } = options
  checkNumber('keep', keep, count)

  const entries = new Map<number, Entry>()
  /** Ids, in the order in which their rows make room. */
  const finished = { completed: new Set<number>(), cancelled: new Set<number>(), failed: new Set<number>() }
  const finishedSets = Object.values(finished)
  /** The array is made when read, so that adding 10,000 rows does not copy it 10,000 times. */
  const membership = shallowRef()

  function addRow(task: Task, state: TaskRow['state']): void {
    const entry: Entry = {
      task,
      row: shallowReactive({
        ...task.info,
        state,
        progress: task.current?.progress ?? 0,
        error: state === 'retrying' ? task.error : undefined,
        cancel: () => void supervisor.cancelTask(task.id),
        retry: () => retry(supervisor, entry),
      }),
    }
    entries.set(task.id, entry)
  }

  function keepFinished(most: number): void {
    let excess = finishedSets.reduce((sum, ids) => sum + ids.size, -most)
    if (excess <= 0) return
    for (const ids of finishedSets) {
      for (const id of ids) {
        if (excess-- <= 0) break
        ids.delete(id)
        entries.delete(id)
      }
    }
    triggerRef(membership)
  }

  function onEvent(event: TaskEvent, task: Task): void {
    const { type } = event
    const entry = entries.get(task.id)
    if (!entry) {
      if (type !== 'added') return
      addRow(task, 'waiting')
      return triggerRef(membership)
    }
    const isOver = type === 'completed' || type === 'failed' || type === 'cancelled'
    entry.task = task
    entry.resets = supervisor.resets
    if (isOver) finished[type].add(task.id)
    else for (const ids of finishedSets) ids.delete(task.id)
    Object.assign(entry.row, {
      attempt: event.task.attempt,
      progress: type === 'completed' ? 1 : isOver ? entry.row.progress : (task.current?.progress ?? 0),
      error: 'error' in event ? event.error : undefined,
      state: stateAfter[type],
    })
    keepFinished(keep)
  }

  function onChange({ id, priority, current }: Task): void {
    const row = entries.get(id)?.row
    if (row) Object.assign(row, { priority, progress: current?.progress ?? row.progress })
  }

  for (const task of supervisor.unfinished().sort((one, other) => one.id - other.id)) {
    addRow(task, task.current ? 'running' : task.attempts > 0 ? 'retrying' : 'waiting')
  }
  onOwnerEnd(supervisor.events.listen({ onEvent, onChange }))

  return {
    tasks: computed(() => {
      void membership.value
      return Array.from(entries.values(), ({ row }) => row)
    }),
    clearFinished: () => keepFinished(0),
  }
}
