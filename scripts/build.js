// node scripts/build.js [--types] [--packages]
// Brings dist/ up to date. --types adds the declarations; --packages builds each workspace package's own dist/ instead.
import { parseArgs } from 'node:util'
import { build, bundle } from './lib/bundle.js'
import { installIfMissing } from './lib/install.js'

const { values } = parseArgs({ options: { types: { type: 'boolean' }, packages: { type: 'boolean' } } })

installIfMissing()
if (values.packages) build('build')
else bundle({ types: values.types })
