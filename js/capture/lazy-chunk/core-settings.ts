import type { SettingsInput } from '../../core/generated/capture.js'
import { hasPage, isDevelopment } from '../../shared/environment.js'
import { isFoundIn } from '../text-rule.js'
import type { ErrorCaptureOptions } from '../types.js'
import { findMatches, ownCopies } from './user-patterns.js'

const textsIn = (rules: readonly unknown[] = []): string[] => rules.filter((rule) => typeof rule === 'string')

function urlFilter(rules: readonly (string | RegExp)[]): (url: string) => boolean {
  const copies = [...textsIn(rules), ...ownCopies(rules)]
  return (url) => copies.some((rule) => isFoundIn(url, rule))
}

/** Sentry's SDK always names one, and a team's alerts and filters go by it. */
function usualEnvironment({ transport }: ErrorCaptureOptions): string | undefined {
  if (transport?.format !== 'sentry') return undefined
  return isDevelopment() ? 'development' : 'production'
}

export function coreSettings(options: ErrorCaptureOptions): SettingsInput {
  const { release, maxReports, maxBreadcrumbs, foldAfter, redact } = options
  const { ignoreUrls = [], allowUrls = [], keepParams = [] } = options
  const secretPatterns = ownCopies(redact || [])
  return {
    release,
    environment: options.environment || usualEnvironment(options),
    maxBreadcrumbs,
    foldAfter: foldAfter && Math.min(foldAfter, 2 ** 32 - 1),
    keptParameters: keepParams === true ? undefined : [...keepParams],
    // Apps' tests often stub `navigator` with only the part they need.
    userAgent: hasPage() ? navigator.userAgent : undefined,
    maxReports,
    hasTransport: !!options.transport,
    secretNames: redact === false ? undefined : textsIn(redact),
    hasPatterns: secretPatterns.length > 0,
    hasIgnoredUrls: ignoreUrls.length > 0,
    hasAllowedUrls: allowUrls.length > 0,
    findMatches: (text, isFile) => findMatches(secretPatterns, text, isFile),
    isIgnoredUrl: urlFilter(ignoreUrls),
    isAllowedUrl: urlFilter(allowUrls),
  }
}
