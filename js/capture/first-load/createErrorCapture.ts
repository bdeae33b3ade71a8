import { markRaw, type App } from 'vue'
import type { ErrorReport, Level, OutboxStatus } from '../../core/generated/capture.js'
import { hasPage, longestTimeout } from '../../shared/environment.js'
import { linkFinder, linkKey, type CaptureLink, type Circumstances } from '../../shared/link.js'
import { isOrdinaryRejection } from '../../shared/ordinary-rejections.js'
import { attempt, callUser, read } from '../../shared/safely.js'
import { checkNumber, durationOrInfinity, refuse } from '../../shared/validate.js'
import type { Note } from '../occurrence.js'
import type { BreadcrumbInput, CaptureOptions, ErrorCapture, ErrorCaptureOptions } from '../types.js'
import { hookErrors, hookWarnings } from './app-hooks.js'
import { createBacklog } from './backlog.js'
import { createConsent } from './consent.js'
import { createEchoFilter } from './echoes.js'
import { createBreadcrumbNoter } from './note-breadcrumb.js'
import { createErrorNoter } from './note-occurrence.js'
import { checkCaptureOptions } from './options.js'
import { hookPage } from './page-hooks.js'
import { errorIn, readable } from './read-thrown.js'
import { raiseStackLimit } from './stack-limit.js'
import { createThrottledRefs } from './throttled-refs.js'
import { createUserAndTags, type UserAndTags } from './user-and-tags.js'

const noReports: readonly ErrorReport[] = []
const emptyOutbox: OutboxStatus = { pending: 0, delivered: 0, overflowed: 0, expired: 0, refused: 0, damaged: 0 }

const levels = ['fatal', 'error', 'warning', 'info', 'debug']

/** A bad level is logged, and must not cost the error its report. */
function checkedLevel(level: Level | undefined): Level | undefined {
  return !level || levels.includes(level)
    ? level
    : callUser('Capturing', () => refuse('level', levels.join(', '), level))
}

function chosen(
  options: CaptureOptions | undefined,
  context: Circumstances['context'],
  callStack: string | undefined,
  usualLevel?: Level,
): Circumstances {
  return {
    level: checkedLevel(options?.level) ?? usualLevel,
    tags: options?.tags,
    fingerprint: options?.fingerprint,
    context,
    callStack,
  }
}

/** Turns every error in an app into one redacted report, and delivers it. Give the result to `app.use`. */
export function createErrorCapture(options: ErrorCaptureOptions = {}): ErrorCapture {
  return createCaptureOf(createUserAndTags(), options)
}

/** A server's request has its user and tags before it has a capture. */
export function createCaptureOf(who: UserAndTags, options: ErrorCaptureOptions): ErrorCapture {
  checkCaptureOptions(options)
  options = { ...options }
  const { ref, changed } = createThrottledRefs()
  const consent = createConsent(options)
  const backlog = createBacklog(options, consent, changed)
  const { trace, waitingNotes } = createBreadcrumbNoter(options, consent, () => link.typedText?.())
  const takeNotes = (): Note[] => waitingNotes.splice(0)
  const noteError = createErrorNoter(options, consent, who, backlog, () => link, takeNotes)
  const unlessEcho = createEchoFilter()
  const disposers = [raiseStackLimit()]
  /** Those in this page. A server's apps never unmount, and are not held. */
  const pageApps = new Set<App>()
  let unhookPage: (() => void) | undefined
  let isDisposed = false

  const report: CaptureLink['report'] = (given, source, circumstances) => {
    const error = errorIn(given)
    if (isDisposed || (source !== 'manual' && isOrdinaryRejection(error, circumstances?.phase)))
      return Promise.resolve(undefined)
    return unlessEcho(error, source, () => noteError(error, source, circumstances))
  }

  function stopListening(): void {
    unhookPage?.()
    unhookPage = undefined
    backlog.setActive(false)
  }

  function install(app: App): void {
    if (isDisposed) return
    let isMounted = true
    app.provide(linkKey, link)
    const isActive = (): boolean => isMounted && !isDisposed
    if (!link.framework) hookErrors(app, isActive, report)
    hookWarnings(app, isActive, (message, trail) => {
      void noteError({ name: 'VueWarning', message }, 'vue', { trail }, true)
    })
    if (hasPage()) {
      pageApps.add(app)
      unhookPage ??= hookPage(link, pageApps, options)
    }
    // Not `app.onUnmount`, which comes before the components' own unmount hooks, and their errors.
    const { unmount } = app
    app.unmount = () => {
      unmount()
      isMounted = false
      if (pageApps.delete(app) && pageApps.size === 0) stopListening()
    }
    backlog.setActive(true)
  }

  function flush(timeout = 5000, { final = false } = {}): Promise<boolean> {
    checkNumber('timeout', timeout, durationOrInfinity)
    if (options.preload === false && !backlog.hasWork() && (hasPage() || !final)) return Promise.resolve(true)
    return new Promise((resolve) => {
      // Unlike our other timers, this one keeps Node alive.
      const timer = setTimeout(resolve, Math.min(timeout, longestTimeout), !options.transport)
      void backlog
        .run((keeper) => keeper.drain(!isDisposed, final))
        .then((isDrained) => {
          clearTimeout(timer)
          resolve(isDrained ?? !options.transport)
        })
    })
  }

  function clear(isWarning: boolean): void {
    if (backlog.hasWork()) void backlog.run((keeper) => keeper.clear(isWarning))
  }

  const capture: ErrorCapture = {
    // The stack is taken in these very functions, so that exactly one frame is ours.
    capture: (error, context, given) =>
      report(error, 'manual', chosen(given, context, read(readable(error), 'stack') ? undefined : new Error().stack)),
    captureMessage: (message, given) =>
      report(
        { name: 'Message', message: attempt(() => String(message)) },
        'manual',
        chosen(given, given?.context, new Error().stack, 'info'),
      ),
    addBreadcrumb(crumb: string | BreadcrumbInput, data?: Record<string, unknown>) {
      const given: Partial<BreadcrumbInput> = (typeof crumb === 'object' && crumb) || { message: crumb as string, data }
      attempt(() =>
        trace(given.category ?? 'manual', given.message ?? '', given.data, {
          level: checkedLevel(given.level),
        }),
      )
    },
    setUser: who.setUser,
    setTags: who.setTags,
    reports: ref(() => backlog.keeper?.list(false) ?? noReports),
    warnings: ref(() => backlog.keeper?.list(true) ?? noReports),
    errorCount: ref(() => backlog.keeper?.count(false) ?? 0),
    warningCount: ref(() => backlog.keeper?.count(true) ?? 0),
    outbox: ref(() => backlog.keeper?.outbox() ?? emptyOutbox),
    clearErrors: () => clear(false),
    clearWarnings: () => clear(true),
    flush,
    dispose() {
      isDisposed = true
      stopListening()
      for (const dispose of disposers.splice(0)) dispose()
    },
    install,
  }
  const link: CaptureLink = markRaw({
    report,
    trace,
    capture,
    hasWork: backlog.hasWork,
    claimsFiles: !!options.allowUrls?.length,
    waitingNotes,
    onDispose: (dispose) => (isDisposed ? dispose() : void disposers.push(dispose)),
  })
  return Object.assign(capture, { [linkKey]: link })
}

/** The capture that the current app uses, in components and stores. Throws if there is none. */
export function useErrorCapture(): ErrorCapture {
  const link = linkFinder()()
  if (!link) throw new Error('[vue-ballast] useErrorCapture() needs app.use(createErrorCapture()) first')
  return link.capture as ErrorCapture
}
