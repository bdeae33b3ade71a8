// Stands in for an API, so that the demo can be slow and unreliable on request.
import type { TaskContext } from 'vue-ballast'

export function wait(time: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, time)
    signal?.addEventListener('abort', () => {
      clearTimeout(timer)
      reject(signal.reason)
    })
  })
}

export class HttpError extends Error {
  override name = 'HttpError'

  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message)
  }
}

/** What the visitor has done to the connection. */
export interface Network {
  isOffline: boolean
  /** The next upload to send a part hangs. */
  willStall: boolean
}

const uploadParts = 10
const bytesPerMillisecond = 4200

export async function upload(
  network: Network,
  size: number,
  failureRate: number,
  { signal, progress }: TaskContext,
): Promise<void> {
  const partTime = size / bytesPerMillisecond / uploadParts
  for (let sent = 0; sent < uploadParts; sent++) {
    progress(sent / uploadParts)
    await wait(partTime, signal)
    if (network.isOffline) throw new TypeError('Failed to fetch')
    if (network.willStall) {
      network.willStall = false
      await wait(60_000, signal)
    }
  }
  if (Math.random() < failureRate) throw new HttpError(503, 'The upload server is busy')
}

export async function signIn(password: string, signal: AbortSignal): Promise<string> {
  await wait(400, signal)
  if (password !== 'ballast') throw new HttpError(401, 'That password is wrong.')
  return 'You are signed in.'
}
