import type { ErrorReport } from '../../core/generated/capture.js'
import { attempt, callUser, ignore, logError } from '../../shared/safely.js'
import type { ErrorCaptureOptions } from '../types.js'

/** Gives nothing if the report is to be dropped. Only a changed one goes back to the core, as `edited`. */
export function runBeforeSend(
  beforeSend: ErrorCaptureOptions['beforeSend'],
  original: string,
  error: unknown,
): { edited?: string } | undefined {
  if (!beforeSend) return {}
  const draft = JSON.parse(original) as ErrorReport
  const unchanged = JSON.stringify(draft)
  const [result] = callUser('beforeSend', () => [beforeSend(draft, error)] as unknown[]) ?? [JSON.parse(original)]
  if (result === null || result === false) return undefined
  // A rejection left unhandled would come back here as a new error.
  if (result instanceof Promise) result.catch(ignore)
  const edited = attempt(() => JSON.stringify(result ?? draft)) ?? ''
  return edited === unchanged ? {} : { edited }
}

export function logRefusedEdit(): void {
  logError('[vue-ballast] beforeSend must return a report, null or nothing, at once. It was ignored.')
}
