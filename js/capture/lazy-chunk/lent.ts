import type { Instantiate } from '../../core/loader.js'
import type { asOwnRequest } from '../../shared/own-requests.js'
import type { Consent } from '../first-load/consent.js'
import type { plainJson } from '../first-load/plain-copy.js'
import type { readable, readHead } from '../first-load/read-thrown.js'

/** What the first load hands to the chunk: all that needs Vue, an `import()`, or state that the two share. */
export interface Lent {
  consent: Consent
  /** The keys of this capture's early notes. */
  ownNotes: string[]
  asOwnRequest: typeof asOwnRequest
  plainJson: typeof plainJson
  readable: typeof readable
  readHead: typeof readHead
  importJavaScriptCore(): Promise<{ instantiate: Instantiate }>
  /** A list or a count has changed. */
  onChange(): void
}
