// npm runs this before it packs, and when it installs from a git URL, where only the root's dependencies exist.
import { bundle } from './lib/bundle.js'
import { installIfMissing } from './lib/install.js'

installIfMissing()
bundle({ types: true })
