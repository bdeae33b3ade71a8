/** A word for each number, with no digits or hex, which grouping would ignore. */
export function distinctWord(number) {
  return String(number).replace(/\d/g, (digit) => 'ghjkmnpqrs'[digit])
}
