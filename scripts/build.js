// node scripts/build.js [--types] [--packages]
// Brings dist/ up to date. --types adds the declarations; --packages builds each workspace package's own dist/ instead.
import { parseArgs } from 'node:util'
import { bundle } from './lib/bundle.js'
import { installIfMissing } from './lib/install.js'
import { once } from './lib/lock.js'
import { pnpm, stop } from './lib/workspace.js'

const { values } = parseArgs({ options: { types: { type: 'boolean' }, packages: { type: 'boolean' } } })

installIfMissing()
if (values.packages) {
  // Turbo knows what is up to date.
  once(
    'packages',
    () => false,
    () => pnpm(['exec', 'turbo', 'run', 'build']) || stop('The build failed.'),
  )
} else {
  bundle({ types: values.types })
}
