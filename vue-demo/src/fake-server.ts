// Stands in for an API, so that the demo can be slow and unreliable on request.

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

export async function upload(failureRate: number, signal: AbortSignal): Promise<void> {
  await wait(500 + Math.random() * 700, signal)
  if (Math.random() < failureRate) throw new HttpError(503, 'The upload server is busy')
}

export async function signIn(password: string, signal: AbortSignal): Promise<string> {
  await wait(400, signal)
  if (password !== 'ballast') throw new HttpError(401, 'That password is wrong.')
  return 'You are signed in.'
}
