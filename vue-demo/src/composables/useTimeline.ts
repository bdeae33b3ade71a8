import { computed, reactive, ref, watch, watchEffect, type Ref } from 'vue'
import type { TaskRow } from 'vue-ballast'

/** A state that a task was in, and when. */
export interface Span {
  state: TaskRow['state']
  start: number
  end?: number
}

interface Timeline {
  /** By task id. */
  spans: Map<number, Span[]>
  /** A clock that runs while any task is unfinished. */
  now: Ref<number>
}

export const lastingStates: TaskRow['state'][] = ['waiting', 'running', 'retrying']

/** The history of a task list, which itself knows only the present. */
export function useTimeline(tasks: () => TaskRow[]): Timeline {
  const spans = reactive(new Map<number, Span[]>())
  const now = ref(0)

  function note(rows: Pick<TaskRow, 'id' | 'state'>[]): void {
    now.value = performance.now()
    for (const id of spans.keys()) if (!rows.some((row) => row.id === id)) spans.delete(id)
    for (const { id, state } of rows) {
      const history = spans.get(id) ?? []
      const last = history.at(-1)
      if (last?.state === state) continue
      if (last) last.end = now.value
      spans.set(id, [...history, { state, start: now.value }])
    }
  }
  watch(() => tasks().map(({ id, state }) => ({ id, state })), note, { immediate: true })

  const isBusy = computed(() => tasks().some(({ state }) => lastingStates.includes(state)))
  watchEffect((onCleanup) => {
    if (!isBusy.value) return
    const timer = setInterval(() => (now.value = performance.now()), 50)
    onCleanup(() => clearInterval(timer))
  })

  return { spans, now }
}
