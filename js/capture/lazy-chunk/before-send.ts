import type { CaptureCore, ErrorReport } from '../../core/generated/capture.js'
import { attempt, callUser, ignore, logError } from '../../shared/safely.js'
import type { ErrorCaptureOptions } from '../types.js'

/** Gives the report as it should be kept, or `undefined` to drop it. Only a changed report goes back to the core. */
export function runBeforeSend(
  beforeSend: NonNullable<ErrorCaptureOptions['beforeSend']>,
  original: string,
  error: unknown,
  core: CaptureCore,
): ErrorReport | undefined {
  const draft = JSON.parse(original) as ErrorReport
  const unchanged = JSON.stringify(draft)
  const [result] = callUser('beforeSend', () => [beforeSend(draft, error)] as unknown[]) ?? [JSON.parse(original)]
  if (result === null || result === false) return undefined
  // A rejection left unhandled would come back here as a new error.
  if (result instanceof Promise) result.catch(ignore)
  const edited = attempt(() => JSON.stringify(result ?? draft)) ?? ''
  const accepted = edited === unchanged ? original : core.revise(edited)
  if (!accepted) logError('[vue-ballast] beforeSend must return a report, null or nothing, at once. It was ignored.')
  // A copy, since the hook may hold on to its own.
  return JSON.parse(accepted ?? original)
}
