// WebKit and Firefox do not say why a request was cut short. A timeout reads as a deliberate abort, and leaving the
// page as a network failure.
import type { CaptureLink } from '../../shared/link.js'
import { attempt, read } from '../../shared/safely.js'
import { patch } from '../patch.js'

/** Requests end just after the event. The person may yet stay, as after a click on a download. */
const leavingTime = 1000
const bodyReaders = ['json', 'text', 'blob', 'arrayBuffer', 'formData'] as const

/** What the signal said, by the `AbortError` that was thrown in its place. */
export const abortReasons = new WeakMap<object, unknown>()
const signalsOfResponses = new WeakMap<object, AbortSignal>()

/** Gives a new promise, so that a rejection which nobody handles is still unhandled. */
function noteAbort(outcome: unknown, signal: AbortSignal | null | undefined): unknown {
  if (!signal || !(outcome instanceof Promise)) return outcome
  return outcome.then(
    (value) => (value instanceof Response && signalsOfResponses.set(value, signal), value),
    (error) => {
      if (read(error, 'name') === 'AbortError' && read(signal.reason, 'name')) abortReasons.set(error, signal.reason)
      throw error
    },
  )
}

function notingAborts<Call extends object>(
  signalOf: (self: object, args: Parameters<typeof fetch>) => AbortSignal | null | undefined,
): (original: Call) => Call {
  const apply = (original: () => unknown, self: object, args: Parameters<typeof fetch>): unknown =>
    noteAbort(
      Reflect.apply(original, self, args),
      attempt(() => signalOf(self, args)),
    )
  return (original) => new Proxy(original, { apply } as ProxyHandler<Call>)
}

/** Gives the functions that undo it. */
export function watchCutRequests(link: CaptureLink, patchesFetch: boolean): (() => unknown)[] {
  // Only V8 starts a stack with the error's name, and Chromium needs none of this.
  if (new Error().stack?.startsWith('Error') ?? true) return []
  const leave = (): void => {
    link.isLeaving = true
    setTimeout(() => (link.isLeaving = false), leavingTime)
  }
  const listening = new AbortController()
  for (const type of ['beforeunload', 'pagehide']) window.addEventListener(type, leave, listening)
  if (!patchesFetch) return [() => listening.abort()]
  return [
    () => listening.abort(),
    patch(
      globalThis,
      'fetch',
      notingAborts((_, [input, init]) => init?.signal ?? (input as Request).signal),
    ),
    ...bodyReaders.map((name) =>
      patch(
        Response.prototype,
        name,
        notingAborts((response) => signalsOfResponses.get(response)),
      ),
    ),
  ]
}
