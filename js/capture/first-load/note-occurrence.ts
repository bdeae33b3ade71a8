// Fixes an error and its circumstances as plain data, and runs the options that need the thrown value itself.
import type { ErrorSource } from '../../core/generated/capture.js'
import type { CaptureLink, Circumstances } from '../../shared/link.js'
import { attempt, callUser, logError } from '../../shared/safely.js'
import { untracked } from '../../shared/untracked.js'
import type { Answer, Head, Note, Occurrence } from '../occurrence.js'
import { clip } from '../read-value.js'
import { isFoundIn } from '../text-rule.js'
import type { ErrorCaptureOptions } from '../types.js'
import type { Backlog } from './backlog.js'
import type { Consent } from './consent.js'
import { objectJson, plainJson } from './plain-copy.js'
import { readHead } from './read-thrown.js'
import type { UserAndTags } from './user-and-tags.js'

/** It subscribes the caller's effect to nothing that it reads. */
export type NoteError = (
  error: unknown,
  source: ErrorSource,
  circumstances?: Circumstances,
  isWarning?: boolean,
) => Answer

export function createErrorNoter(
  options: ErrorCaptureOptions,
  consent: Consent,
  who: UserAndTags,
  backlog: Backlog,
  surroundings: () => Pick<CaptureLink, 'traceId' | 'request' | 'server' | 'isLeaving' | 'typedText'>,
  takeNotes: () => Note[],
): NoteError {
  let isBusy = false

  /** Not left to the core, since an ignored error must leave no early note. */
  function isIgnored(error: unknown, { name, message }: Head, isWarning: boolean): boolean | undefined {
    return options.ignore?.some((rule) => {
      if (typeof rule === 'function') return !isWarning && callUser('ignore', () => rule(error))
      const shown = message ?? plainJson(error)
      return [shown, `${name}: ${shown}`].some((text) => isFoundIn(text, rule))
    })
  }

  function note(error: unknown, source: ErrorSource, given: Circumstances, isWarning: boolean): Answer | undefined {
    if (!isWarning && Math.random() >= (options.sampleRate ?? 1)) return undefined
    const head = readHead(error)
    if (isIgnored(error, head, isWarning)) return undefined
    const fingerprint = given.fingerprint ?? (!isWarning && callUser('fingerprint', () => options.fingerprint?.(error)))
    const { traceId, request, server, isLeaving, typedText } = surroundings()
    // A worker has a location too. Deno's throws.
    const url = request?.url ?? attempt(() => globalThis.location?.href)
    const occurrence: Occurrence = {
      phase: given.phase,
      level: given.level,
      callStack: given.callStack,
      traceId,
      method: request?.method,
      userAgent: request?.userAgent,
      server: objectJson(server?.()),
      error,
      head,
      isWarning,
      isLeaving: !!isLeaving,
      typed: typedText?.(),
      passOn: given.passOn,
      hasConsent: consent.isGiven(),
      source,
      time: Date.now(),
      trail: given.trail?.map(String) ?? [],
      url: url && clip(url),
      fingerprint: typeof fingerprint === 'string' ? clip(fingerprint) : undefined,
      notes: [],
      repeats: 0,
      lastRepeat: undefined,
      context: objectJson(given.context),
      user: who.userJson(),
      tags: who.tagsWith(given.tags),
    }
    return backlog.take(occurrence, takeNotes)
  }

  return (error, source, circumstances = {}, isWarning = false) => {
    // A getter, an `ignore` function or `beforeSend` has called back, and could do so without end.
    if (isBusy) {
      if (!isWarning) logError('[vue-ballast] Not reported, since it arose while reporting another error:', error)
      return Promise.resolve(undefined)
    }
    isBusy = true
    const answer = callUser('Capturing', () => untracked(() => note(error, source, circumstances, isWarning)))
    isBusy = false
    return answer ?? Promise.resolve(undefined)
  }
}
