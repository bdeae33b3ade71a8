// Fixes a breadcrumb as plain data. It waits here for the next error, with or without a core.
import type { CaptureLink } from '../../shared/link.js'
import { attempt, callUser } from '../../shared/safely.js'
import { untracked } from '../../shared/untracked.js'
import type { Note } from '../occurrence.js'
import { clip } from '../read-value.js'
import type { BreadcrumbInput, ErrorCaptureOptions } from '../types.js'
import type { Consent } from './consent.js'
import { objectJson } from './plain-copy.js'

/** The function subscribes the caller's effect to nothing that it reads. */
export function createBreadcrumbNoter(
  { beforeBreadcrumb, maxBreadcrumbs = 30 }: ErrorCaptureOptions,
  consent: Consent,
  typedText: () => string | undefined,
): Pick<CaptureLink, 'trace'> & { waitingNotes: Note[] } {
  const waitingNotes: Note[] = []
  let isInHook = false

  /** It gets a copy of the data, which is the app's own. A hook that throws may have been hiding something. */
  function askHook({ data, ...given }: BreadcrumbInput): BreadcrumbInput | undefined {
    if (isInHook) return undefined
    const crumb: BreadcrumbInput = data === undefined ? given : { ...given, data: JSON.parse(objectJson(data)!) }
    isInHook = true
    const answer = callUser('beforeBreadcrumb', () => {
      const chosen = beforeBreadcrumb!(crumb)
      return chosen === undefined ? crumb : chosen
    })
    isInHook = false
    return answer || undefined
  }

  const note: CaptureLink['trace'] = (category, message, data, { level, from, isMarkup } = {}) => {
    const given = { category, message, data, level }
    const crumb = beforeBreadcrumb ? askHook(given) : given
    if (!crumb) return false
    waitingNotes.push({
      level: crumb.level,
      time: Date.now(),
      category: clip(String(crumb.category ?? category)),
      message: clip(String(crumb.message ?? '')),
      data: objectJson(crumb.data),
      // A hook that hides addresses never sees this one.
      from: from && !beforeBreadcrumb ? clip(from) : undefined,
      hasConsent: consent.isGiven(),
      typed: isMarkup && !beforeBreadcrumb ? undefined : typedText(),
    })
    if (waitingNotes.length > maxBreadcrumbs) waitingNotes.shift()
    return true
  }

  return { waitingNotes, trace: (...given) => !!attempt(() => untracked(() => note(...given))) }
}
