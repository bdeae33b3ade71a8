// The user's own changes to a report. They need JavaScript: patterns, and `beforeSend`.
import type { CaptureCore, ErrorReport } from '../core/generated/capture.js'
import { attempt, callUser, ignore, logError } from '../shared/safely.js'
import type { ErrorCaptureOptions } from './types.js'

/** Fields that the core has made up, and that a pattern for, say, long numbers must leave whole. */
const generatedFields = /^(id|reference|fingerprint|kind|source)$/

/** Gives the report as it should be kept, or `undefined` to drop it. */
export type Edit = (
  core: CaptureCore,
  draft: ErrorReport,
  error: unknown,
  isWarning: boolean,
) => ErrorReport | undefined

export function createEditor({ redact, beforeSend }: ErrorCaptureOptions): Edit {
  const patterns = (redact || []).flatMap((rule) =>
    typeof rule === 'string' ? [] : new RegExp(rule, `${rule.flags.replace(/[gy]/g, '')}g`),
  )

  function scrub(report: ErrorReport): ErrorReport {
    if (patterns.length === 0) return report
    const scrubText = (text: string): string =>
      patterns.reduce((rest, pattern) => rest.replace(pattern, (match) => match && '[redacted]'), text)
    const json = JSON.stringify(report, function (this: unknown, key, value: unknown) {
      if (this === report && generatedFields.test(key)) return value
      if (typeof value === 'string') return scrubText(value)
      const isNested = Object(value) === value && value !== report && !Array.isArray(value)
      return isNested
        ? Object.fromEntries(Object.entries(value!).map(([name, item]) => [scrubName(name), item]))
        : value
    })
    return JSON.parse(json)

    // Users' keys, such as a map by e-mail address, hold more than letters. The report's own never do.
    function scrubName(name: string): string {
      return /^[a-z]+$/i.test(name) ? name : scrubText(name)
    }
  }

  return (core, draft, error, isWarning) => {
    const report = scrub(draft)
    if (!beforeSend || isWarning) return report
    const original = JSON.stringify(report)
    const [result] = callUser('beforeSend', () => [beforeSend(report, error)] as unknown[]) ?? [JSON.parse(original)]
    if (result === null || result === false) return undefined
    // A rejection left unhandled would come back here as a new error.
    if (result instanceof Promise) result.catch(ignore)
    const edited = core.review(original, attempt(() => JSON.stringify(result ?? report)) ?? '')
    if (!edited) logError('[vue-ballast] beforeSend must return a report, null or nothing, at once. It was ignored.')
    return scrub(JSON.parse(edited ?? original))
  }
}
