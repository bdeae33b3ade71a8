import { isRef } from 'vue'
import { checkNumber, checkOptions, checkType, refuse, type NumberRule } from '../../shared/validate.js'
import type { ErrorCaptureOptions } from '../types.js'

export const share: NumberRule = ['a number from 0 to 1', (value) => value >= 0 && value <= 1]

const wholeNumber = (least: number, most: number): NumberRule => [
  `a whole number from ${least} to ${most}`,
  (count) => Math.floor(count) === count && count >= least && count <= most,
]

export function checkList(name: string, list: unknown, kinds: string, allowsFunctions?: boolean): void {
  const fits = (item: unknown): boolean =>
    typeof item === 'function'
      ? !!allowsFunctions
      : (typeof item === 'string' && !!item.trim()) || item instanceof RegExp
  if (list !== undefined && !(Array.isArray(list) && list.every(fits))) refuse(name, `an array of ${kinds}`, list)
}

export function checkCaptureOptions(options: ErrorCaptureOptions): void {
  checkOptions('capture options', options, [
    'release',
    'environment',
    'transport',
    'ignore',
    'redact',
    'beforeSend',
    'maxReports',
    'enabled',
    'fingerprint',
    'ignoreUrls',
    'preload',
    'patchFetch',
    'allowUrls',
    'keepParams',
    'typedText',
    'sampleRate',
    'foldAfter',
    'maxBreadcrumbs',
    'beforeBreadcrumb',
  ])
  const { transport, redact, enabled, keepParams = true, typedText = 'all' } = options
  checkType('release', options.release, 'string')
  checkType('environment', options.environment, 'string')
  checkType('beforeSend', options.beforeSend, 'function')
  checkType('fingerprint', options.fingerprint, 'function')
  checkType('preload', options.preload, 'boolean')
  checkType('patchFetch', options.patchFetch, 'boolean')
  if (!isRef(enabled) && typeof enabled !== 'function') checkType('enabled', enabled, 'boolean')
  checkList('ignoreUrls', options.ignoreUrls, 'non-empty strings and patterns')
  checkList('allowUrls', options.allowUrls, 'non-empty strings and patterns')
  checkNumber('maxReports', options.maxReports, wholeNumber(1, 10_000))
  checkNumber('maxBreadcrumbs', options.maxBreadcrumbs, wholeNumber(0, 100))
  checkNumber('foldAfter', options.foldAfter, wholeNumber(1, Infinity))
  checkNumber('sampleRate', options.sampleRate, share)
  checkType('beforeBreadcrumb', options.beforeBreadcrumb, 'function')
  if (typedText !== 'all' && typedText !== 'secrets') refuse('typedText', '"all" or "secrets"', typedText)
  if (keepParams !== true && !(Array.isArray(keepParams) && keepParams.every((name) => typeof name === 'string')))
    refuse('keepParams', 'true, or an array of names', keepParams)
  checkList('ignore', options.ignore, 'non-empty strings, patterns and functions', true)
  if (redact !== false) checkList('redact', redact, 'non-empty strings and patterns')
  if (transport === undefined) return
  if (typeof transport?.send !== 'function') refuse('transport', 'a transport, such as httpTransport(url)', transport)
  checkType('transport.name', transport.name ?? null, 'string')
  if (!['json', 'sentry'].includes(transport.format ?? 'json'))
    refuse('transport.format', '"json" or "sentry"', transport.format)
}
