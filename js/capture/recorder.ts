import type { ErrorReport, ErrorSource } from '../core/generated/capture.js'
import { hasPage } from '../shared/environment.js'
import type { CaptureLink, Circumstances } from '../shared/link.js'
import { attempt, callUser, logError } from '../shared/safely.js'
import type { Intake } from './intake.js'
import { boundedJson, cut, longestText } from './plain.js'
import { snapshot } from './snapshot.js'
import type { ErrorCaptureOptions } from './types.js'

const mostBreadcrumbs = 30
const longestBreadcrumb = 200
const breadcrumbDataBudget = 1000
const contextBudget = 8000

interface Recorder {
  record(
    error: unknown,
    source: ErrorSource,
    circumstances?: Circumstances,
    isWarning?: boolean,
  ): Promise<ErrorReport | undefined>
  trace: CaptureLink['trace']
}

/** Always a JSON object, whatever was given. */
function objectJson(value: unknown, budget: number): string {
  const json = value === undefined ? '' : boundedJson(value, budget)
  return !json || json[0] === '{' ? json : `{"value":${json}}`
}

/** Fixes each error with its circumstances, and passes it on. */
export function createRecorder(intake: Intake, ignore: ErrorCaptureOptions['ignore'] = []): Recorder {
  /** Replaced and never changed, so that an occurrence can keep it without a copy. */
  let breadcrumbs: readonly string[] = []
  let isBusy = false

  return {
    record(error, source, { phase = '', trail = [], context } = {}, isWarning = false) {
      // A getter, an `ignore` function or `beforeSend` has called back, and could do so without end.
      if (isBusy) {
        if (!isWarning) logError('[vue-ballast] Not reported, since it arose while reporting another error:', error)
        return Promise.resolve(undefined)
      }
      isBusy = true
      const answer = callUser('Capturing', () => {
        const taken = snapshot(error)
        const [name, message] = taken.chain[0]!
        const isIgnored = ignore.some((rule) =>
          typeof rule === 'function'
            ? !isWarning && callUser('ignore', () => rule(error))
            : typeof rule !== 'string' && [message, `${name}: ${message}`].some((text) => text.search(rule) >= 0),
        )
        if (isIgnored) return undefined
        const url = hasPage() ? cut(location.href, longestText) : ''
        const { chain, isTruncated } = taken
        const json = objectJson(context, contextBudget)
        const time = Date.now()
        return intake.take({
          chain,
          isTruncated,
          error,
          isWarning,
          source,
          time,
          phase,
          trail,
          url,
          breadcrumbs,
          context: json,
        })
      })
      isBusy = false
      return answer ?? Promise.resolve(undefined)
    },
    trace(category, message, data) {
      attempt(() => {
        const json = JSON.stringify({ time: Date.now(), category, message: cut(String(message), longestBreadcrumb) })
        const dataJson = objectJson(data, breadcrumbDataBudget)
        breadcrumbs = [
          ...breadcrumbs.slice(1 - mostBreadcrumbs),
          dataJson ? `${json.slice(0, -1)},"data":${dataJson}}` : json,
        ]
      })
    },
  }
}
