import { sleep } from './app.js'

/** Makes tasks that note when they start and end, in milliseconds from now. */
export function timeline() {
  const origin = performance.now()
  const notes = []
  const note = (text) => notes.push(`${text}@${Math.round(performance.now() - origin)}`)
  return {
    notes,
    instant: (name) => () => void note(name),
    failing: (name) => () => Promise.reject(new Error(String(note(name)))),
    lasting: (name, time) => async () => {
      note(`${name}+`)
      await sleep(time)
      note(`${name}-`)
    },
  }
}

export const never = () => new Promise(() => {})

export function counters(scheduler) {
  const names = ['total', 'waiting', 'running', 'completed', 'failed', 'cancelled']
  return Object.fromEntries(names.map((name) => [name, scheduler[`${name}Tasks`].value]).filter(([, count]) => count))
}
