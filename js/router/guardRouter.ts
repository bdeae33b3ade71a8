import { START_LOCATION, type RouteLocationNormalized, type RouteLocationRaw, type Router } from 'vue-router'
import type { ErrorCapture } from '../capture/types.js'
import type { ErrorReport } from '../core/generated/capture.js'
import { messageOf } from '../boundary/tell-console-and-app.js'
import { mayNeedReload } from '../shared/component.js'
import { filledFields, followDrafts } from '../shared/drafts.js'
import { backgroundTimeout, hasPage } from '../shared/environment.js'
import { forgetFailedPreloads, watchPreloads } from '../shared/failed-preloads.js'
import { linkOf } from '../shared/link.js'
import { isOrdinaryRejection } from '../shared/ordinary-rejections.js'
import { attempt, callUser, literal, logError } from '../shared/safely.js'
import { unfinishedWork } from '../shared/unfinished-work.js'
import { checkOptions, checkType, refuse } from '../shared/validate.js'
import { markAsHandled } from './handled-errors.js'
import { followIntentions } from './latest-navigation.js'
import { StaleChunkReloader } from './stale-chunk.js'

/** A navigation that failed. */
export interface NavigationError {
  /** The very value thrown. */
  error: unknown
  /** Undefined if the error is ignored, or the capture core is slow to load. */
  report: ErrorReport | undefined
  to: RouteLocationNormalized
  from: RouteLocationNormalized
}

/** The options of `guardRouter`. */
export interface GuardRouterOptions {
  /** Where a failed navigation leads. Without one, or if a function gives none, the person stays put. */
  errorRoute?: RouteLocationRaw | ((failure: NavigationError) => RouteLocationRaw | undefined)
  /**
   * When a deploy has removed a route's chunk, reloads the page once, at the destination, unless that would lose
   * what the person has typed, or cut off a task. A function of the destination has the last word.
   * @default true
   */
  reloadOnStaleChunk?: boolean | ((to: RouteLocationNormalized) => boolean)
}

/** A link that does nothing for longer than this feels dead. */
const longestWaitForCore = 2000
const longestWaitForHistory = 250

const textFields = 'textarea,[contenteditable],input:not([type=checkbox],[type=radio],[type=range],[type=search])'

function reloadWouldLoseWork(): boolean {
  return (
    unfinishedWork.size > 0 || filledFields().some(([field, draft]) => !draft.isSubmitted && field.matches(textFields))
  )
}

/** The capture's core is not asked, since the same deploy may have removed its chunk. */
function isChunkFailure(error: unknown): boolean {
  const cause = attempt(() => (error as Error).cause)
  return mayNeedReload(messageOf(error)) || mayNeedReload(messageOf(cause))
}

function atMost<T>(wait: number, promise: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve) => {
    const timer = backgroundTimeout(() => resolve(undefined), wait)
    void promise.then(resolve).then(() => clearTimeout(timer))
  })
}

/** After a failed back or forward, the router steps the history back, and a push must not race that. */
async function historyRestored(): Promise<void> {
  const listening = new AbortController()
  await atMost(longestWaitForHistory, new Promise((done) => window.addEventListener('popstate', done, listening)))
  listening.abort()
}

/** Reports failed navigations and recovers from them. Returns a function that undoes it. */
export function guardRouter(router: Router, errors: ErrorCapture, options: GuardRouterOptions = {}): () => void {
  if (typeof router?.onError !== 'function') refuse('router', 'a router', router)
  const link = linkOf(errors)
  checkOptions('guardRouter options', options, ['errorRoute', 'reloadOnStaleChunk'])
  const { errorRoute, reloadOnStaleChunk = true } = options
  if (typeof reloadOnStaleChunk !== 'function') checkType('reloadOnStaleChunk', reloadOnStaleChunk, 'boolean')
  if (errorRoute !== undefined && typeof errorRoute !== 'string' && Object(errorRoute) !== errorRoute) {
    refuse('errorRoute', 'a location or a function', errorRoute)
  }

  watchPreloads()
  const intentions = followIntentions(router)
  const reloader = new StaleChunkReloader(router)
  const mayReload = (to: RouteLocationNormalized): boolean =>
    typeof reloadOnStaleChunk === 'function'
      ? !!callUser('reloadOnStaleChunk', () => reloadOnStaleChunk(to))
      : !reloadWouldLoseWork()
  let isStopped = false
  let recovery: Promise<boolean> | undefined

  /** Resolves to whether the person has been taken to the error route. */
  async function recover(error: unknown, to: RouteLocationNormalized, from: RouteLocationNormalized): Promise<boolean> {
    // Any `onError` listener turns off the router's own logging.
    logError(literal(`Navigation to ${to.path} failed:`), error)
    // A guard has asked "Leave this page?", and the person has said no.
    if (isOrdinaryRejection(error)) return false
    const reporting = link.report(error, 'router', { context: { to: to.fullPath, from: from.fullPath } })
    const intention = intentions.latest
    const cause = intention.preloadError?.defaultPrevented ? intention.preloadError.payload : error
    markAsHandled(error)
    const forgetting = forgetFailedPreloads(cause)
    const isLatest = intention.path === undefined || intention.path === (to.redirectedFrom ?? to).fullPath
    const isWanted = (): boolean => !isStopped && intentions.latest === intention && router.currentRoute.value === from
    // A reload would cancel the person's leaving.
    if (!isLatest || !isWanted() || link.isLeaving) return false

    const [report] = await Promise.all([
      atMost(longestWaitForCore, reporting),
      atMost(longestWaitForCore, forgetting),
      intention.isTraversal && hasPage() && historyRestored(),
    ])
    const mayBeStale = reloadOnStaleChunk && isChunkFailure(cause)
    if (mayBeStale && (await reloader.wouldHelp(cause, to)) && isWanted() && mayReload(to)) {
      if (reloader.reloadAt(to, from === START_LOCATION)) return false
    }
    if (intention.isRescue || !isWanted()) return false

    const navigation = callUser('errorRoute', () => {
      const target = typeof errorRoute === 'function' ? errorRoute({ error, report, to, from }) : errorRoute
      return target === undefined ? undefined : router.push(target)
    })
    intentions.latest.isRescue = !!navigation
    return !!navigation && !(await navigation.catch(() => true))
  }

  const { isReady } = router
  // Apps mount when this resolves. If the first navigation fails, they should mount at the error route.
  const isReadyOrRescued = (router.isReady = () =>
    isReady().catch(async (error: unknown) => {
      if (!(await recovery)) throw error
    }))

  const undoers = [
    intentions.stop,
    followDrafts(),
    router.onError((error, to, from) => void (recovery = recover(error, to, from))),
    router.afterEach((to, _from, failure) => void (failure || reloader.arrivedAt(to))),
  ]
  return () => {
    isStopped = true
    if (router.isReady === isReadyOrRescued) router.isReady = isReady
    for (const undo of undoers.splice(0)) undo()
  }
}
