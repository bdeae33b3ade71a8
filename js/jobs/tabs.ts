// What the tabs of one queue tell each other. The database is the truth, so a message mostly says what to read again.
import { attempt } from '../shared/safely.js'
import type { Outcome } from './outcomes.js'

export type Message =
  | { type: 'changed'; id: string; order: number }
  | ({ type: 'ended'; id: string } & Outcome)
  | { type: 'progress'; id: string; progress: number }
  | { type: 'paused'; isPaused: boolean }
  | { type: 'cleared' }
  /** A tab has opened or come back, and waits for these jobs. */
  | { type: 'hello'; ids: string[] }
  /** The tab that runs the jobs has some that it does not know, and nothing else to do. It knows these. */
  | { type: 'stuck'; kinds: string[]; version: number }
  | { type: 'offer' }

export class Tabs {
  #channel: BroadcastChannel | undefined

  /** With no `name`, this tab is on its own. */
  constructor(
    private readonly name: () => string | undefined,
    private readonly hear: (message: Message) => void,
  ) {}

  listen(): void {
    const name = this.name()
    if (!name || this.#channel) return
    this.#channel = new BroadcastChannel(name)
    this.#channel.onmessage = ({ data }) => this.hear(data as Message)
  }

  /** A message would put a page out of the back/forward cache. */
  stopListening(): void {
    this.#channel?.close()
    this.#channel = undefined
  }

  /** A page that is closing may still add a job. */
  tell(message: Message): void {
    const name = this.name()
    if (!name) return
    const channel = this.#channel ?? new BroadcastChannel(name)
    attempt(() => channel.postMessage(message))
    if (channel !== this.#channel) channel.close()
  }
}
