// What the first-load half hands to the chunk. Its fields are generated from src/bindings/capture_input.rs.
import type { ErrorReport, OccurrenceInput, ThrownInput } from '../core/generated/capture.js'

export type { NoteInput as Note, ThrownInput as Thrown } from '../core/generated/capture.js'

/** An occurrence's report, if it gets one. */
export type Answer = Promise<ErrorReport | undefined>

/** What must be read of a thrown value at once. */
export type Head = Pick<ThrownInput, 'name' | 'message' | 'stack'>

/** What is stored of an error while the chunk has yet to come. */
export interface EarlyNote {
  key: string
  text: string
  /** Lets go of its lock. */
  release(): void
}

/** The chunk fills in the rest. */
export interface Occurrence extends Omit<OccurrenceInput, 'chain' | 'isTruncated' | 'noteSent'> {
  error: unknown
  head: Head
  /** Called if the URL rules turn it down. It must not throw. */
  passOn?(): void
  earlyNote?: EarlyNote
}
