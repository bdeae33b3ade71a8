import { chromium } from 'playwright-core'
import { ensureBrowser } from '../setup/browsers.mjs'

/** Without these, Chromium calls Google's servers as it starts. */
export const offlineFlags = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
]

/** @param {string[]} [extraFlags] */
export function launchChromium(extraFlags = []) {
  return chromium.launch({ executablePath: ensureBrowser('chromium'), args: [...offlineFlags, ...extraFlags] })
}
