// Fixes an error and its circumstances as plain data, and runs the options that need the thrown value itself.
import type { ErrorSource } from '../../core/generated/capture.js'
import type { CaptureLink, Circumstances } from '../../shared/link.js'
import { attempt, callUser, logError } from '../../shared/safely.js'
import type { Answer, Note, Thrown } from '../occurrence.js'
import type { ErrorCaptureOptions } from '../types.js'
import type { Backlog } from './backlog.js'
import type { Consent } from './consent.js'
import { clip, objectJson } from './plain-copy.js'
import { readDetails, readThrown } from './read-thrown.js'
import type { UserAndTags } from './user-and-tags.js'

/** Breadcrumbs wait here for the next error, with or without a core. It keeps no more than this many. */
const mostWaitingNotes = 30

export interface OccurrenceNoter {
  noteError(error: unknown, source: ErrorSource, circumstances?: Circumstances, isWarning?: boolean): Answer
  noteBreadcrumb: CaptureLink['trace']
}

export function createOccurrenceNoter(
  options: ErrorCaptureOptions,
  consent: Consent,
  who: UserAndTags,
  backlog: Backlog,
): OccurrenceNoter {
  const notes: Note[] = []
  const takeNotes = (): Note[] => notes.splice(0)
  let isBusy = false

  /** Not left to the core, since an ignored error must leave no early note. */
  function isIgnored(error: unknown, { name, message, json }: Thrown, isWarning: boolean): boolean | undefined {
    const shown = message ?? json ?? ''
    return options.ignore?.some((rule) =>
      typeof rule === 'function'
        ? !isWarning && callUser('ignore', () => rule(error))
        : [shown, `${name}: ${shown}`].some((text) =>
            typeof rule === 'string' ? text.includes(rule) : text.search(rule) >= 0,
          ),
    )
  }

  function note(error: unknown, source: ErrorSource, given: Circumstances, isWarning: boolean): Answer | undefined {
    const { chain, isTruncated } = readThrown(error)
    if (isIgnored(error, chain[0]!, isWarning)) return undefined
    const fingerprint = options.fingerprint && !isWarning && callUser('fingerprint', () => options.fingerprint!(error))
    // A worker has a location too. Deno's throws.
    const url = attempt(() => globalThis.location?.href)
    const occurrence = {
      error,
      chain,
      isTruncated,
      isWarning,
      hasConsent: consent.isGiven(),
      source,
      time: Date.now(),
      phase: given.phase,
      trail: given.trail?.map(String) ?? [],
      url: url && clip(url),
      fingerprint: typeof fingerprint === 'string' ? clip(fingerprint) : undefined,
      notes: [],
      context: objectJson(given.context),
      details: readDetails(error),
      user: who.user,
      tags: who.tags,
    }
    return backlog.take(occurrence, takeNotes)
  }

  return {
    noteError(error, source, circumstances = {}, isWarning = false) {
      // A getter, an `ignore` function or `beforeSend` has called back, and could do so without end.
      if (isBusy) {
        if (!isWarning) logError('[vue-ballast] Not reported, since it arose while reporting another error:', error)
        return Promise.resolve(undefined)
      }
      isBusy = true
      const answer = callUser('Capturing', () => note(error, source, circumstances, isWarning))
      isBusy = false
      return answer ?? Promise.resolve(undefined)
    },
    noteBreadcrumb(category, message, data, from) {
      attempt(() => {
        notes.push({
          time: Date.now(),
          category,
          message: clip(String(message)),
          data: objectJson(data),
          from: from && clip(from),
          hasConsent: consent.isGiven(),
        })
        if (notes.length > mostWaitingNotes) notes.shift()
      })
    },
  }
}
