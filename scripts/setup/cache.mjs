import { homedir } from 'node:os'
import { join } from 'node:path'

/** Tools live outside the checkout, by version, so that a fresh clone does not compile them again. */
export const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'vue-ballast')
