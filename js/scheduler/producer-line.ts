/** A producer that has been woken has this many microtasks to add its task, which is enough for a few wrappers. */
const patience = 16

interface Producer {
  count: number
  /** The held group that it has just added to. That one's tasks count for it, or it would add without end. */
  feeds?: string
  wake?(): void
  next?: Producer
}

interface Queue {
  countWaiting(feeds?: string): number
  readonly lastId: number
}

/** Those who await `onWaitingBelow`. They wake one at a time, so that each finds the room that it was promised. */
export class ProducerLine {
  /** Stands ahead of the first, with the largest count of all. */
  readonly #head: Producer = { count: 0 }
  #last = this.#head
  #isWaking = false
  /** How many have been woken, and have not come back. */
  #atLarge = 0
  #fed: string | undefined
  readonly #queue: Queue

  constructor(queue: Queue) {
    this.#queue = queue
  }

  join(count: number): Promise<void> {
    return new Promise((wake) => {
      this.#head.count = Math.max(this.#head.count, count)
      const producer = { count, wake, feeds: this.#fed }
      this.#fed = undefined
      this.#atLarge = Math.max(this.#atLarge - 1, 0)
      this.#last.next = producer
      this.#last = producer
      this.look()
    })
  }

  /** A task has been added to a held group. It is taken to be from the producer that comes back next. */
  noteFed(group: string): void {
    if (this.#atLarge > 0) this.#fed = group
  }

  /** Call it when there may be room. */
  look(): void {
    const producer = !this.#isWaking && this.#head.next && this.#takeFirstThatFits()
    if (producer) void this.#wake(producer)
  }

  async #wake({ wake }: Producer): Promise<void> {
    const { lastId } = this.#queue
    this.#isWaking = true
    this.#atLarge++
    wake!()
    for (let turn = 0; turn < patience && this.#queue.lastId === lastId; turn++) await undefined
    this.#isWaking = false
    this.look()
  }

  #takeFirstThatFits(): Producer | undefined {
    const waiting = this.#queue.countWaiting()
    if (waiting >= this.#head.count) return undefined
    let [ahead, largest] = [this.#head, 0]
    const fits = ({ count, feeds }: Producer): boolean =>
      (feeds === undefined ? waiting : this.#queue.countWaiting(feeds)) < count
    for (; ahead.next && !fits(ahead.next); ahead = ahead.next) largest = Math.max(largest, ahead.next.count)
    const found = ahead.next
    if (found) ahead.next = found.next
    else this.#head.count = largest
    if (!ahead.next) this.#last = ahead
    return found
  }
}
