// The stored format, which docs/jobs.md describes. Every later release must open it.
import { attempt, read } from '../shared/safely.js'
import { statusOf } from '../task/http-failure.js'
import type { JobRow } from './types.js'

export const formatVersion = 1

export interface StoredError {
  name: string
  message: string
  status?: number
}

export interface JobRecord {
  version: number
  /** Its key in the store, which counts up. */
  order: number
  id: string
  kind: string
  key?: string
  group?: string
  label?: string
  priority: number
  size: number
  addedAt: number
  state: JobRow['state']
  /** Those that have failed, and count. */
  attempts: number
  firstAttemptAt?: number
  /** The turns that have started an attempt and not ended it. */
  cutShort: string[]
  /** The wait before its next attempt, and whether that holds the other jobs too. */
  wait?: { from: number; length: number; holdsQueue: boolean }
  error?: StoredError
  /** A later job has replaced it while it ran, so it gets no further attempt. */
  isReplaced?: boolean
}

/** Of a newer version, only what places it in line is read. */
export function isSound(record: JobRecord): boolean {
  const { version, id, kind, state, attempts, priority, size, addedAt, cutShort, wait } = record
  if (typeof id !== 'string') return false
  return (
    version > formatVersion ||
    (version === formatVersion &&
      typeof kind === 'string' &&
      ['waiting', 'running', 'retrying', 'failed'].includes(state) &&
      [attempts, size, addedAt, wait?.from ?? 0, wait?.length ?? 0].every((n) => Number.isFinite(n) && n >= 0) &&
      typeof priority === 'number' &&
      !Number.isNaN(priority) &&
      Array.isArray(cutShort))
  )
}

/** A clock that has been put back does not lengthen it. */
export function timeLeft({ wait }: JobRecord): number {
  return wait ? Math.max(Math.min(wait.from - Date.now(), 0) + wait.length, 0) || 0 : 0
}

/** Never the error itself, which may hold the request and its credentials. */
export function storedError(error: unknown): StoredError {
  const status = statusOf(error)
  const text = (value: unknown): string => attempt(() => String(value).slice(0, 1000)) ?? ''
  const message = text(read(error, 'message') ?? (status ? `HTTP ${status}` : error))
  return { name: text(read(error, 'name') ?? 'Error'), message, ...(status && { status }) }
}

export const revivedError = (stored: StoredError): Error => Object.assign(new Error(stored.message), stored)
