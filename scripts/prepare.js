// npm runs this before it packs, and when it installs from a git URL: with the root's dependencies but no pnpm.
import { bundle } from './lib/bundle.js'
import { installIfMissing } from './lib/install.js'

installIfMissing()
bundle({ types: true })
