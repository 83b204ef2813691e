// `npm start -- ARGS` is `sheetlift ARGS`, after whatever set-up is still missing.
import { join } from 'node:path'
import { bundle } from './lib/bundle.js'
import { installForBundle } from './lib/install.js'
import { root } from './lib/workspace.js'

installForBundle()
bundle()

// npm runs scripts in the package's folder, but the user's paths start where the command was typed.
if (process.env.npm_lifecycle_event === 'start' && process.env.INIT_CWD) process.chdir(process.env.INIT_CWD)
if (process.argv.length === 2) {
  process.argv.push(join(root, 'examples/files/sales-report.html'), join(root, 'examples/files/orders.xml'))
}
await import('../bin/sheetlift.js')
