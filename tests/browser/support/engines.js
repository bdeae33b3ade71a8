// Puppeteer drives the first two, since Playwright cannot drive the system's own Firefox.
import puppeteer from 'puppeteer-core'
import { offlineFlags } from '../../../scripts/lib/chromium.mjs'
import { ensureBrowser } from '../../../scripts/setup/browsers.mjs'
import { launchWebKit } from './webkit.js'

const chromiumFlags = [...offlineFlags, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])]

export const launchPuppeteer = (options) =>
  puppeteer.launch({ executablePath: ensureBrowser('chromium'), args: chromiumFlags, ...options })

export const engines = [
  ['Chromium', () => launchPuppeteer()],
  ['Firefox', () => puppeteer.launch({ browser: 'firefox', executablePath: ensureBrowser('firefox') })],
  ['WebKit', launchWebKit],
]
