// What runs in Chromium.
import { timeFirst } from './first-use.js'
import { runRow } from './rows.js'

Object.assign(window, {
  timeFirst,
  /** @param {string} name */
  async runRow(name) {
    // The long-task observer does not see work that the debugger's own call starts.
    await new Promise((resolve) => setTimeout(resolve))
    return runRow(name)
  },
})
