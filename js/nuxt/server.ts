// What the Nuxt module's Nitro plugin runs. Only `useServerErrorCapture` is public, as an auto-import.
import type { ErrorCapture } from '../capture/types.js'
import type { ErrorSource } from '../core/generated/capture.js'
import { linkOf } from '../shared/link.js'
import { createCapture, type Config } from './create-capture.js'
import { isDeliberate, isTold, unwrap } from './errors.js'
import type { ModuleOptions } from './options.js'
import { stateOf, type RequestEvent } from './request.js'

interface NitroApp {
  hooks: {
    hook(
      name: 'error',
      listener: (error: unknown, context: { event?: RequestEvent; tags?: string[] }) => unknown,
    ): unknown
    hook(name: 'request' | 'afterResponse' | 'close', listener: (event: RequestEvent) => unknown): unknown
  }
}

let installed: { settings: ModuleOptions; config: Config } | undefined
/** For what happens outside any request. */
let processCapture: ErrorCapture | undefined

function captureFor(event: RequestEvent): ErrorCapture {
  const { request, told, said } = stateOf(event)
  const errors = createCapture(installed!.settings, installed!.config, event, true, told)
  linkOf(errors).request = request
  const { setUser, setTags } = errors
  errors.setUser = (user) => (setUser(user), void said.push((other) => other.setUser(user)))
  errors.setTags = (tags) => (setTags(tags), void said.push((other) => other.setTags(tags)))
  return errors
}

/**
 * The capture of this request, in a server route or middleware. Its user and tags go on the render's reports too.
 * With no event, it is the one for the whole process.
 */
export function useServerErrorCapture(event?: object): ErrorCapture {
  if (!installed) throw new Error('[vue-ballast] useServerErrorCapture(event) needs the vue-ballast/nuxt module')
  if (event) return (stateOf(event as RequestEvent).nitroCapture ??= captureFor(event as RequestEvent))
  return (processCapture ??= createCapture(installed.settings, installed.config, undefined, true, new WeakSet()))
}

export function installInNitro({ hooks }: NitroApp, settings: ModuleOptions, config: Config): void {
  installed = { settings, config }
  // Before a cached route strips the request of its headers.
  hooks.hook('request', (event) => void stateOf(event))
  // Nitro's own listeners tell this hook of unhandled rejections, so the process ends as it would without us.
  hooks.hook('error', async (error, { event, tags }) => {
    // A collector that fails would otherwise be told of that, and fail again.
    if (isDeliberate(error) || event?.path === settings.url || (event && isTold(stateOf(event).told, error))) return
    const errors = useServerErrorCapture(event)
    const source: ErrorSource = tags?.includes('unhandledRejection') ? 'rejection' : 'server'
    await linkOf(errors).report(unwrap(error), source)
    await errors.flush()
  })
  // A serverless host stops the process once it has answered, unless it is asked to wait.
  hooks.hook('afterResponse', (event) => {
    const flushed = stateOf(event).nitroCapture?.flush()
    if (flushed) event.waitUntil?.(flushed)
  })
  hooks.hook('close', () => processCapture?.flush())
}
