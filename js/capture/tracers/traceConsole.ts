import type { Level } from '../../core/generated/capture.js'
import { linkOf } from '../../shared/link.js'
import { attempt, read } from '../../shared/safely.js'
import { checkOptions, refuse } from '../../shared/validate.js'
import { clip, tagOf } from '../read-value.js'
import type { ErrorCapture } from '../types.js'
import { patch } from '../patch.js'

/** The options of `traceConsole`. */
export interface TraceConsoleOptions {
  /** Calls of these methods are reports too. */
  capture?: readonly ('error' | 'warn')[]
}

const levels = { error: 'error', warn: 'warning', info: 'info', log: 'info', debug: 'debug' } as const satisfies Record<
  string,
  Level
>
/** What the package logs is reported already. Vue's warnings quote props, which may be what was typed. */
const passedOver =
  /^(\[vue-ballast\]|\[Vue warn\]|Error caught by ErrorBoundary|Navigation to .* failed:|A navigation failed:)/

const isError = (value: unknown): boolean => tagOf(value) === 'Error' || !!attempt(() => value instanceof Error)

/** An object may be a form's values, so only its class is shown. */
function print(value: unknown): string {
  if (isError(value)) return `${read(value, 'name')}: ${read(value, 'message')}`
  return Object(value) === value ? `[${tagOf(value)}]` : clip(String(value))
}

/** As the console would show it, without its styles. */
function format([first, ...rest]: unknown[]): string {
  const fill = (mark: string): string => {
    if (mark === '%%') return '%'
    if (rest.length === 0) return mark
    const value = rest.shift()
    return mark === '%c' ? '' : print(value)
  }
  const opening = typeof first === 'string' ? print(first).replace(/%[sdifoOc%]/g, fill) : print(first)
  return [opening, ...rest.map(print)].join(' ')
}

/**
 * Leaves a breadcrumb for each call of `console.log`, `info`, `debug`, `warn` and `error`. Returns a function that
 * undoes it.
 */
export function traceConsole(errors: ErrorCapture, options: TraceConsoleOptions = {}): () => void {
  const link = linkOf(errors)
  checkOptions('traceConsole options', options, ['capture'])
  const { capture = [] } = options
  if (!Array.isArray(capture) || capture.some((name) => name !== 'error' && name !== 'warn')) {
    refuse('capture', 'an array of "error" and "warn"', capture)
  }
  /** A getter, or `beforeSend`, may log in turn. */
  let isBusy = false

  function exclusively(work: () => void): void {
    if (isBusy || undoers.length === 0) return
    isBusy = true
    attempt(work)
    isBusy = false
  }

  function hear(name: keyof typeof levels, given: unknown[], callStack: string | undefined): void {
    const [message, level] = [format(given), levels[name]]
    if (given.length === 0 || passedOver.test(message)) return
    const trace = (): void => void link.trace('console', message, undefined, { level })
    if (!callStack) return trace()
    const thrown = given.find(isError) ?? (given.length === 1 && typeof given[0] === 'object' ? given[0] : message)
    const context = thrown !== message && given.length > 1 ? { logged: message } : undefined
    // Later, so that code which logs an error and then throws or captures it is still its first layer.
    void Promise.resolve().then(() =>
      exclusively(() => {
        void link.report(thrown, 'console', { level, context, callStack: isError(thrown) ? undefined : callStack })
        trace()
      }),
    )
  }

  const undoers = (Object.keys(levels) as (keyof typeof levels)[]).map((name) =>
    patch(console, name, (original) => (...given: unknown[]) => {
      const callStack = (capture as readonly string[]).includes(name) ? (new Error().stack ?? ' ') : undefined
      exclusively(() => hear(name, given, callStack))
      original.apply(console, given)
    }),
  )
  const stop = (): void => undoers.splice(0).forEach((undo) => undo())
  link.onDispose(stop)
  return stop
}
