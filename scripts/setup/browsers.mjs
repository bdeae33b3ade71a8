import { findOnPath } from '../lib/shell.mjs'
import { installSystemPackages } from './system.mjs'

const browsers = {
  chromium: {
    variable: 'CHROMIUM_PATH',
    programs: ['chromium', 'chromium-browser', 'google-chrome'],
    debian: ['chromium'],
  },
  firefox: { variable: 'FIREFOX_PATH', programs: ['firefox-esr', 'firefox'], debian: ['firefox-esr'] },
  // The driver starts WebKitGTK's own small browser, which needs a display.
  webkit: {
    variable: 'WEBKIT_DRIVER_PATH',
    programs: ['WebKitWebDriver'],
    debian: ['webkit2gtk-driver', 'xvfb', 'xauth'],
  },
}

/** The browser's path, installing it first if need be. @param {keyof typeof browsers} name @returns {string} */
export function ensureBrowser(name) {
  const { variable, programs, debian } = browsers[name]
  const find = () => process.env[variable] || programs.map(findOnPath).find(Boolean)
  const lacksDisplay = name === 'webkit' && !findOnPath('xvfb-run')
  if (!find() || lacksDisplay) installSystemPackages(debian, `Install ${name} and put it on PATH, or set ${variable}.`)
  return find() ?? name
}
