// Decodes LZMA's "alone" format, as the LZMA SDK's specification gives it. It takes the capture core to a visitor in
// 11 kB less than gzip does. The libraries that decode it weigh about that much themselves.

const headerLength = 13
/** The odds of a bit are a fraction of this. */
const certain = 2048
const statesAfterLiteral = 7

type Odds = Uint16Array

const evenOdds = (count: number): Odds => new Uint16Array(count).fill(certain / 2)

/** Reads bits, each by the odds that its place has learnt so far. */
class RangeDecoder {
  #range = 0xffffffff
  #code = 0
  #at = headerLength

  constructor(private readonly input: Uint8Array) {
    while (this.#at < headerLength + 5) this.#code = ((this.#code << 8) | input[this.#at++]!) >>> 0
  }

  bit(odds: Odds, place: number): number {
    const chance = odds[place]!
    const bit = this.#choose((this.#range >>> 11) * chance)
    odds[place] = bit ? chance - (chance >> 5) : chance + ((certain - chance) >> 5)
    return bit
  }

  /** A number, highest bit first. Each bit has odds for what came before it. */
  tree(odds: Odds, start: number, bits: number): number {
    let node = 1
    while (node < 1 << bits) node = node * 2 + this.bit(odds, start + node)
    return node - (1 << bits)
  }

  reversedTree(odds: Odds, start: number, bits: number): number {
    const read = this.tree(odds, start, bits)
    let number = 0
    for (let at = 0; at < bits; at++) number = number * 2 + ((read >> at) & 1)
    return number
  }

  /** A number whose bits have even odds. */
  plain(bits: number): number {
    let number = 0
    while (bits-- > 0) number = number * 2 + this.#choose((this.#range = (this.#range & ~1) >>> 0) / 2)
    return number
  }

  #choose(bound: number): number {
    const bit = Number(this.#code >= bound)
    this.#range = bit ? this.#range - bound : bound
    this.#code -= bit * bound
    if (this.#range < 1 << 24) {
      this.#range *= 256
      this.#code = this.#code * 256 + this.input[this.#at++]!
    }
    return bit
  }
}

/** Gives a function that reads a match's length, less two. */
function lengthReader(bits: RangeDecoder): (phase: number) => number {
  const [choices, short, middling, long] = [evenOdds(2), evenOdds(32), evenOdds(32), evenOdds(256)]
  return (phase) => {
    if (!bits.bit(choices, 0)) return bits.tree(short, phase * 8, 3)
    return bits.bit(choices, 1) ? 16 + bits.tree(long, 0, 8) : 8 + bits.tree(middling, phase * 8, 3)
  }
}

/** Gives a function that reads how far back a match begins, less one. */
function distanceReader(bits: RangeDecoder): (length: number) => number {
  const [slots, near, lowest] = [evenOdds(256), evenOdds(128), evenOdds(16)]
  return (length) => {
    const slot = bits.tree(slots, Math.min(length, 3) * 64, 6)
    if (slot < 4) return slot
    const moreBits = (slot >> 1) - 1
    const base = (2 | (slot & 1)) << moreBits
    if (slot < 14) return base + bits.reversedTree(near, base - slot, moreBits)
    return base + bits.plain(moreBits - 4) * 16 + bits.reversedTree(lowest, 0, 4)
  }
}

/** Right after a match, the byte that would have gone on with it informs the odds, until a bit differs. */
function readLiteral(bits: RangeDecoder, odds: Odds, previous: number, expected: number | undefined): number {
  const start = (previous >> 5) * 0x300
  let node = 1
  for (let shift = 7; shift >= 0; shift--) {
    const hint = expected === undefined ? -1 : (expected >> shift) & 1
    const bit = bits.bit(odds, start + (hint + 1) * 256 + node)
    if (bit !== hint) expected = undefined
    node = node * 2 + bit
  }
  return node & 255
}

/** Only for the usual settings (lc 3, lp 0, pb 2), with the length in the header. */
export function decodeLzma(input: Uint8Array): Uint8Array<ArrayBuffer> {
  const out = new Uint8Array(new DataView(input.buffer, input.byteOffset).getUint32(5, true))
  const bits = new RangeDecoder(input)
  const [isMatch, isRepeat, isOlder, isLong, literals] = [
    evenOdds(48),
    evenOdds(12),
    evenOdds(36),
    evenOdds(48),
    evenOdds(0x1800),
  ]
  const [readLength, readRepeatLength, readDistance] = [lengthReader(bits), lengthReader(bits), distanceReader(bits)]
  /** The last four, the latest first. */
  const distances = [0, 0, 0, 0]
  /** What the last few steps were. */
  let state = 0

  for (let at = 0; at < out.length;) {
    const [phase, followsLiteral] = [at & 3, state < statesAfterLiteral]
    if (!bits.bit(isMatch, state * 4 + phase)) {
      out[at] = readLiteral(bits, literals, out[at - 1] ?? 0, followsLiteral ? undefined : out[at - distances[0]! - 1])
      at++
      state = Math.max(state - (state < 10 ? 3 : 6), 0)
      continue
    }
    let length: number
    if (bits.bit(isRepeat, state)) {
      let age = 0
      while (age < 3 && bits.bit(isOlder, age * 12 + state)) age++
      distances.unshift(...distances.splice(age, 1))
      const isOneByte = age === 0 && !bits.bit(isLong, state * 4 + phase)
      length = isOneByte ? 1 : readRepeatLength(phase) + 2
      state = followsLiteral ? 8 + Number(isOneByte) : 11
    } else {
      length = readLength(phase) + 2
      distances.pop()
      distances.unshift(readDistance(length - 2))
      state = followsLiteral ? 7 : 10
    }
    for (; length > 0; length--, at++) out[at] = out[at - distances[0]! - 1]!
  }
  return out
}
