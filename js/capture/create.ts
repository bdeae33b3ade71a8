import { markRaw, type App } from 'vue'
import type { ErrorReport, OutboxStatus } from '../core/generated/capture.js'
import { hasPage, longestTimeout } from '../shared/environment.js'
import { linkFinder, linkKey, type CaptureLink } from '../shared/link.js'
import { checkNumber, durationOrInfinity } from '../shared/validate.js'
import { hookApp } from './app-hooks.js'
import { createIntake } from './intake.js'
import { once } from './ledger.js'
import { createNotifier } from './notifier.js'
import { checkCaptureOptions } from './options.js'
import { hookPage } from './page-hooks.js'
import { createRecorder } from './recorder.js'
import { snapshot } from './snapshot.js'
import type { ErrorCapture, ErrorCaptureOptions } from './types.js'

const noReports: readonly ErrorReport[] = []
const emptyOutbox: OutboxStatus = { pending: 0, delivered: 0, overflowed: 0, expired: 0, refused: 0, damaged: 0 }

/** Turns every error in an app into one redacted report, and delivers it. Give the result to `app.use`. */
export function createErrorCapture(options: ErrorCaptureOptions = {}): ErrorCapture {
  checkCaptureOptions(options)
  const { ref, changed } = createNotifier()
  const intake = createIntake({ ...options }, changed)
  const { record, trace } = createRecorder(intake, options.ignore)
  /** Those in this page. A server's apps never unmount, and are not held. */
  const pageApps = new Set<App>()
  let unhookPage: (() => void) | undefined
  let isDisposed = false

  const report: CaptureLink['report'] = (error, source, circumstances) =>
    isDisposed ? Promise.resolve(undefined) : once(intake, error, source, () => record(error, source, circumstances))

  function stopListening(): void {
    unhookPage?.()
    unhookPage = undefined
    intake.setActive(false)
  }

  function install(app: App): void {
    if (isDisposed) return
    let isMounted = true
    app.provide(linkKey, link)
    hookApp(
      app,
      () => isMounted && !isDisposed,
      report,
      (message, trail) => void record({ name: 'VueWarning', message }, 'vue', { trail }, true),
    )
    if (hasPage()) {
      pageApps.add(app)
      unhookPage ??= hookPage(link, pageApps)
    }
    // Not `app.onUnmount`, which comes before the components' own unmount hooks, and their errors.
    const { unmount } = app
    app.unmount = () => {
      unmount()
      isMounted = false
      if (pageApps.delete(app) && pageApps.size === 0) stopListening()
    }
    // Now, and not at the first error, when the network may be gone.
    intake.setActive(true)
  }

  function flush(timeout = 5000): Promise<boolean> {
    checkNumber('timeout', timeout, durationOrInfinity)
    return new Promise((resolve) => {
      // Unlike our other timers, this one keeps Node alive.
      const timer = setTimeout(resolve, Math.min(timeout, longestTimeout), !options.transport)
      void intake
        .run((engine) => engine.drain(!isDisposed))
        .then((isDrained) => {
          clearTimeout(timer)
          resolve(isDrained ?? !options.transport)
        })
    })
  }

  const capture: ErrorCapture = {
    capture: (error, context) => report(error, 'manual', { context }),
    addBreadcrumb: (message, data) => trace('manual', message, data),
    reports: ref(() => intake.engine?.list(false) ?? noReports),
    warnings: ref(() => intake.engine?.list(true) ?? noReports),
    errorCount: ref(() => intake.engine?.count(false) ?? 0),
    warningCount: ref(() => intake.engine?.count(true) ?? 0),
    outbox: ref(() => intake.engine?.outbox() ?? emptyOutbox),
    clearErrors: () => void intake.run((engine) => engine.clear(false)),
    clearWarnings: () => void intake.run((engine) => engine.clear(true)),
    flush,
    dispose() {
      isDisposed = true
      stopListening()
    },
    install,
  }
  const link: CaptureLink = markRaw({
    capture,
    report,
    trace,
    isChunkFailure: (error) => intake.run((engine) => engine.isChunkFailure(snapshot(error).chain)),
  })
  return Object.assign(capture, { [linkKey]: link })
}

/** The capture that the current app uses, in components and stores. Throws if there is none. */
export function useErrorCapture(): ErrorCapture {
  const link = linkFinder()()
  if (!link) throw new Error('[vue-ballast] useErrorCapture() needs app.use(createErrorCapture()) first')
  return link.capture
}
