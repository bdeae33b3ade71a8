// What the Nuxt module's Nitro plugin runs. Only `useServerErrorCapture` is public, as an auto-import.
import { raiseStackLimit } from '../capture/first-load/stack-limit.js'
import type { ErrorCapture } from '../capture/types.js'
import { linkOf } from '../shared/link.js'
import { readConfig, type Config } from './create-capture.js'
import { deferCapture } from './deferred-capture.js'
import { isDeliberate, isTold, saysNotFound, unwrap } from './errors.js'
import { isInLambda, settingsAt, type Host, type Stage } from './host.js'
import {
  currentWork,
  followAsyncWork,
  surroundNitro2,
  surroundNitro3,
  type ErrorContext,
  type NitroApp,
} from './nitro.js'
import type { ModuleOptions } from './options.js'
import { Work, workOf } from './work.js'

/** What the build knows of the server. */
interface Build {
  nitro: 2 | 3
  isLongLived: boolean
  stage?: Stage
}

const longestWaitAtExit = 5000

/** `ofProcess` is for what happens outside any request. */
let installed: { settings: ModuleOptions; config: Config; build: Build; ofProcess: Work } | undefined

function captureOf(work: Work): ErrorCapture {
  const { settings, config } = installed!
  return (work.nitroCapture ??= deferCapture(work, settings, () => readConfig(config, work.event)))
}

/**
 * The capture of this request, in a server route or middleware. Its user and tags go on the render's reports too.
 * With no event, it is the one for the whole process.
 */
export function useServerErrorCapture(event?: object): ErrorCapture {
  if (!installed) throw new Error('[vue-ballast] useServerErrorCapture(event) needs the vue-ballast/nuxt module')
  return captureOf((event && workOf(event)) ?? installed.ofProcess)
}

function hear(error: unknown, { event, tags = [] }: ErrorContext = {}): void {
  const { settings, build, ofProcess } = installed!
  const work = (event && workOf(event)) ?? currentWork() ?? ofProcess
  // Outside a render, Nitro 3 answers 500 to whatever it has not been told to pass on.
  const isAnsweredAs404 = event && (build.nitro === 2 || work.route) && saysNotFound(error)
  // A collector that fails would otherwise be told of that, and fail again.
  const isCollectors = work.arrival?.path === settings.url
  if (isDeliberate(error) || isAnsweredAs404 || isCollectors || isTold(work.told, error)) return
  const source = tags.includes('unhandledRejection') ? 'rejection' : 'server'
  void linkOf(captureOf(work)).report(unwrap(error), source)
  if (work !== ofProcess) work.told.add(Object(unwrap(error)))
  work.deliverLate()
}

/** Nitro only logs a scheduled task's error. */
export function reportingErrors<Task extends { run(event: unknown): unknown }>(name: string, task: Task): Task {
  async function run(event: unknown): Promise<unknown> {
    try {
      return await task.run(event)
    } catch (error) {
      // A request may have run it, and would tell of the error again.
      currentWork()?.told.add(Object(unwrap(error)))
      const work = new Work(installed!.ofProcess.host)
      work.route = () => name
      void linkOf(captureOf(work)).report(unwrap(error), 'server')
      await work.deliver()
      throw error
    }
  }
  return { ...task, run }
}

export function installInNitro(nitroApp: NitroApp, given: ModuleOptions, config: Config, build: Build): void {
  const host = { isLongLived: build.isLongLived && !isInLambda(), latestCaptures: new Map() } as Host
  const ofProcess = Object.assign(new Work(host), { isAnswered: true })
  installed = { settings: settingsAt(build.stage, given), config, build, ofProcess }
  // The first error is thrown before there is a capture.
  raiseStackLimit()
  followAsyncWork()
  if (build.nitro === 2) surroundNitro2(nitroApp, host, hear)
  else surroundNitro3(nitroApp, host)
  // Nitro's own listeners tell this hook of unhandled rejections, so the process ends as it would without us.
  nitroApp.hooks.hook('error', hear)
  nitroApp.hooks.hook('close', () => {
    const busy = [...host.latestCaptures.values()]
    return Promise.all(busy.map((errors) => errors.flush(longestWaitAtExit, { final: true })))
  })
}
