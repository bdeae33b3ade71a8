// npm's `prepare`: runs on install, on `npm pack`, and when the package is installed from git.
import { buildPackage } from './lib/package.mjs'

buildPackage()
