// The server that Nitro runs on.
import type { ErrorCapture } from '../capture/types.js'
import { attempt } from '../shared/safely.js'
import type { RequestEvent } from './h3.js'
import type { ModuleOptions } from './options.js'

export type Stage = 'development' | 'prerender'

/** The stage stands in for an `environment` that is not set. */
export function settingsAt(stage: Stage | undefined, given: ModuleOptions): ModuleOptions {
  return given.environment || !stage ? given : { ...given, environment: stage }
}

export interface Host {
  /** False where the process may be frozen or ended as soon as it has answered. */
  isLongLived: boolean
  /** For each destination, the latest capture to have been made, by which all its reports can be flushed. */
  latestCaptures: Map<string, ErrorCapture>
  fetchOwn(path: string, request: RequestInit): Promise<{ status: number; headers: Headers }>
  /**
   * In a render for Nitro's cache, keeps the response from taking the place of a good one. `status` is what the visitor
   * gets, if it is not the render's own. Absent where Nitro allows no such thing.
   */
  passCacheBy?(event: RequestEvent, status: number | undefined): void
}

export type WaitUntil = (work: Promise<unknown>) => void

interface Globals {
  [vercelContext: symbol]: { get?(): { waitUntil?: WaitUntil } | undefined } | undefined
  Netlify?: { context?: { waitUntil?: WaitUntil } | null }
  navigator?: { userAgent?: string }
  process?: {
    env?: Record<string, string | undefined>
    versions?: Record<string, string | undefined>
    getBuiltinModule?(name: string): unknown
  }
}

const globals = globalThis as unknown as Globals

/** Not an import, which would fail the build for a runtime that lacks it. */
export const builtIn = <Module>(name: string): Module | undefined =>
  attempt(() => globals.process?.getBuiltinModule?.(name) as Module | undefined)

/** Amplify and the Lambda Web Adapter run a Node server, and freeze it between requests. */
export const isInLambda = (): boolean => !!globals.process?.env?.AWS_LAMBDA_FUNCTION_NAME

/** Vercel's and Netlify's, which Nitro 2 does not pass on. */
export function platformWaitUntil(): WaitUntil | undefined {
  const context = globals[Symbol.for('@vercel/request-context')]?.get?.() ?? globals.Netlify?.context
  return context?.waitUntil?.bind(context)
}

/** The others list a version of Node too. */
export function describeServer(): { name?: string; runtime?: string; version?: string } {
  if (globals.navigator?.userAgent === 'Cloudflare-Workers') return { runtime: 'workerd' }
  const versions = globals.process?.versions ?? {}
  const runtime = ['bun', 'deno', 'node'].find((name) => versions[name])
  const name = attempt(() => builtIn<{ hostname(): string }>('node:os')?.hostname())
  return { name, runtime, version: runtime && versions[runtime] }
}
