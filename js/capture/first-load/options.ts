import { isRef } from 'vue'
import { checkNumber, checkOptions, checkType, refuse } from '../../shared/validate.js'
import type { ErrorCaptureOptions } from '../types.js'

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
  ])
  const { transport, redact, enabled } = options
  checkType('release', options.release, 'string')
  checkType('environment', options.environment, 'string')
  checkType('beforeSend', options.beforeSend, 'function')
  checkType('fingerprint', options.fingerprint, 'function')
  checkType('preload', options.preload, 'boolean')
  if (!isRef(enabled) && typeof enabled !== 'function') checkType('enabled', enabled, 'boolean')
  checkList('ignoreUrls', options.ignoreUrls, 'non-empty strings and patterns')
  checkNumber('maxReports', options.maxReports, [
    'a whole number from 1 to 10000',
    (count) => Number.isInteger(count) && count > 0 && count <= 10_000,
  ])
  checkList('ignore', options.ignore, 'non-empty strings, patterns and functions', true)
  if (redact !== false) checkList('redact', redact, 'non-empty strings and patterns')
  if (transport === undefined) return
  if (typeof transport?.send !== 'function') refuse('transport', 'a transport, such as httpTransport(url)', transport)
  checkType('transport.name', transport.name ?? null, 'string')
  if (!['json', 'sentry'].includes(transport.format ?? 'json'))
    refuse('transport.format', '"json" or "sentry"', transport.format)
}
