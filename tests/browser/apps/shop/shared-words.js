// Two lazy chunks import this, so it is a chunk too.
export const sentence = (...words) => words.join(' ')
