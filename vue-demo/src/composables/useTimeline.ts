import { ref, watchEffect, type Ref } from 'vue'
import type { Scheduler, TaskEvent } from 'vue-ballast'

const stateAfter = {
  added: 'waiting',
  started: 'running',
  retrying: 'backing off',
  completed: 'done',
  failed: 'failed',
  cancelled: 'cancelled',
} as const satisfies Record<TaskEvent['type'], string>

export interface TimelineRow {
  id: number
  name: string
  priority: number
  /** Each lasts until the next. */
  steps: { state: (typeof stateAfter)[TaskEvent['type']]; time: number }[]
}

const mostRows = 24

/** The recent tasks of a scheduler, drawn from its events, and a clock that runs while it works. */
export function useTimeline({ onTask, isIdle }: Scheduler): { rows: Ref<TimelineRow[]>; now: Ref<number> } {
  const rows = ref<TimelineRow[]>([])
  const now = ref(0)
  let wasIdle = true

  onTask(({ type, task: { id, name = '', priority } }) => {
    now.value = performance.now()
    if (type === 'added')
      rows.value = [...(wasIdle ? [] : rows.value.slice(1 - mostRows)), { id, name, priority, steps: [] }]
    rows.value.find((row) => row.id === id)?.steps.push({ state: stateAfter[type], time: now.value })
    wasIdle = isIdle.value
  })

  watchEffect((onCleanup) => {
    if (isIdle.value) return
    const timer = setInterval(() => (now.value = performance.now()), 50)
    onCleanup(() => clearInterval(timer))
  })

  return { rows, now }
}
