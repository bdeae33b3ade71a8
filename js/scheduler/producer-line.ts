/** A producer that has been woken has this many microtasks to add its task, which is enough for a few wrappers. */
const patience = 16

interface Producer {
  count: number
  wake?(): void
  next?: Producer
}

/** Those who await `onWaitingBelow`. They wake one at a time, so that each finds the room that it was promised. */
export class ProducerLine {
  /** Stands ahead of the first, with the largest count of all. */
  readonly #head: Producer = { count: 0 }
  #last = this.#head
  #isWaking = false
  readonly #queue: { countWaiting(): number; readonly lastId: number }

  constructor(queue: { countWaiting(): number; readonly lastId: number }) {
    this.#queue = queue
  }

  join(count: number): Promise<void> {
    return new Promise((wake) => {
      this.#head.count = Math.max(this.#head.count, count)
      const producer = { count, wake }
      this.#last.next = producer
      this.#last = producer
      this.look()
    })
  }

  /** Call it when there may be room. */
  look(): void {
    const producer = !this.#isWaking && this.#head.next && this.#takeFirstThatFits()
    if (producer) void this.#wake(producer)
  }

  async #wake({ wake }: Producer): Promise<void> {
    const { lastId } = this.#queue
    this.#isWaking = true
    wake!()
    for (let turn = 0; turn < patience && this.#queue.lastId === lastId; turn++) await undefined
    this.#isWaking = false
    this.look()
  }

  #takeFirstThatFits(): Producer | undefined {
    const waiting = this.#queue.countWaiting()
    if (waiting >= this.#head.count) return undefined
    let [ahead, largest] = [this.#head, 0]
    for (; ahead.next && waiting >= ahead.next.count; ahead = ahead.next) largest = Math.max(largest, ahead.next.count)
    const found = ahead.next
    if (found) ahead.next = found.next
    else this.#head.count = largest
    if (!ahead.next) this.#last = ahead
    return found
  }
}
