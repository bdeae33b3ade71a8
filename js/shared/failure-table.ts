// How failed requests and chunks are told from bugs. It must work with no core, so both languages go by this table:
// build.rs makes a Rust constant of each list. Wordings are in lower case.

/** The refusals that may pass. */
export const passingStatuses = [408, 425, 429]

export const networkCodes = [
  'ERR_NETWORK',
  'ECONNREFUSED',
  'ECONNRESET',
  'ENOTFOUND',
  'EAI_AGAIN',
  'ENETUNREACH',
  'EHOSTUNREACH',
  'UND_ERR_SOCKET',
  'UND_ERR_RES_CONTENT_LENGTH_MISMATCH',
]

export const timeoutCodes = [
  'ECONNABORTED',
  'ETIMEDOUT',
  'UND_ERR_CONNECT_TIMEOUT',
  'UND_ERR_HEADERS_TIMEOUT',
  'UND_ERR_BODY_TIMEOUT',
]

/** `fetch` throws a `TypeError`, as a bug does, so only the words tell them apart. */
export const networkWordings = [
  'networkerror when attempting to fetch',
  'network request failed',
  'network connection was lost',
  'the internet connection appears to be offline',
  '<no response>',
  'error reading a body from connection',
  'error sending request ',
  'content-length header of network response exceeds',
]

/** These also begin everyday messages, such as "Failed to fetch the user", so they must stand whole. */
export const wholeNetworkMessages = [
  'failed to fetch',
  'load failed',
  'fetch failed',
  'network error',
  'error in input stream',
  'error in body stream',
  'stream has been aborted',
]

/** A star parts two pieces that must both be there. */
export const chunkWordings = [
  'dynamically imported module',
  'importing a module script failed',
  'unable to preload css',
  'is not a valid javascript mime type',
  'loading css chunk ',
  'loading chunk * failed',
]
