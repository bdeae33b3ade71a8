import { hasPage } from '../../shared/environment.js'
import { isFoundIn } from '../text-rule.js'
import type { ErrorCaptureOptions } from '../types.js'
import { applyPatterns, ownCopies } from './user-patterns.js'

/** The options, as src/bindings/capture_input.rs reads them. The core holds this, so it must not lead back there. */
interface CoreSettings {
  release?: string
  environment?: string
  userAgent?: string
  maxReports?: number
  hasTransport: boolean
  /** Absent if redaction is off. */
  secretNames?: string[]
  hasPatterns: boolean
  hasIgnoredUrls: boolean
  applyPatterns(text: string, isFile: boolean): string | undefined
  isIgnoredUrl(url: string): boolean
}

const textsIn = (rules: readonly unknown[] = []): string[] => rules.filter((rule) => typeof rule === 'string')

export function coreSettings(options: ErrorCaptureOptions): CoreSettings {
  const { release, environment, maxReports, ignoreUrls = [], redact } = options
  const secretPatterns = ownCopies(redact || [])
  const urlRules = [...textsIn(ignoreUrls), ...ownCopies(ignoreUrls)]
  return {
    release,
    environment,
    // Apps' tests often stub `navigator` with only the part they need.
    userAgent: hasPage() ? navigator.userAgent : undefined,
    maxReports,
    hasTransport: !!options.transport,
    secretNames: redact === false ? undefined : textsIn(redact),
    hasPatterns: secretPatterns.length > 0,
    hasIgnoredUrls: ignoreUrls.length > 0,
    applyPatterns: (text, isFile) => applyPatterns(secretPatterns, text, isFile),
    isIgnoredUrl: (url) => urlRules.some((rule) => isFoundIn(url, rule)),
  }
}
