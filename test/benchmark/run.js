// npm run bench -- [SUITE...] [--rows COUNT | --quick] [--runs COUNT] [--write]
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { constants, tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { bundle } from '../../scripts/lib/bundle.js'
import { installForBundle } from '../../scripts/lib/install.js'
import { root, stop } from '../../scripts/lib/workspace.js'
import { Bench, FULL_ROWS } from './lib/bench.js'
import { machine, summaryOf, table, withSection, withSummary } from './lib/report.js'

const DOC = join(root, 'docs/performance.md')
const known = readdirSync(new URL('suites', import.meta.url)).map((file) => file.replace(/\.js$/, ''))
const USAGE = `npm run bench -- [${known.join('|')}]... [--rows COUNT | --quick] [--runs COUNT] [--write]`

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      rows: { type: 'string' },
      runs: { type: 'string' },
      quick: { type: 'boolean' },
      write: { type: 'boolean' },
    },
  })
  const count = (name, otherwise) => {
    if (values[name] === undefined) return otherwise
    if (!/^[1-9]\d*$/.test(values[name])) throw new Error(`--${name} must be a whole number of 1 or more.`)
    return Number(values[name])
  }
  const rows = count('rows', values.quick ? 1000 : FULL_ROWS)
  const unknown = positionals.find((name) => !known.includes(name))
  if (unknown) throw new Error(`There is no suite named ${unknown}.`)
  if (values.write && rows !== FULL_ROWS) throw new Error('--write takes full-size figures only.')
  const names = positionals.length > 0 ? positionals : known
  return { names, rows, runs: count('runs', values.quick ? 1 : 3), write: values.write }
}

async function runSuite(name, { rows, runs, write }) {
  const suite = await import(`./suites/${name}.js`)
  const folder = mkdtempSync(join(tmpdir(), 'sheetlift-bench-'))
  const cleanUp = () => rmSync(folder, { recursive: true, force: true })
  process.once('exit', cleanUp)
  const bench = new Bench({ folder, rows, runs })
  const results = await suite.default(bench)
  const text = table(results)
  process.off('exit', cleanUp)
  cleanUp()

  console.log(`## ${suite.title}\n\n${text}\n`)
  for (const failure of bench.failures) console.error(`Failed: ${failure}`)
  if (bench.failures.length > 0 || (bench.missed > 0 && rows === FULL_ROWS)) process.exitCode = 1
  if (write && bench.failures.length === 0) {
    const caption = `\`npm run bench -- ${name}${runs === 3 ? '' : ` --runs ${runs}`}\` on ${machine()}.`
    const doc = readFileSync(DOC, 'utf8')
    writeFileSync(
      DOC,
      withSummary(doc, name, summaryOf(results)) ?? withSection(doc, name, suite.title, `${text}\n\n${caption}`),
    )
  }
}

let settings
try {
  settings = readArguments()
} catch (error) {
  stop(`${error.message}\nUsage: ${USAGE}`)
}
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(128 + constants.signals[signal]))
installForBundle()
bundle()
console.log(`${machine()}\n`)
if (settings.rows !== FULL_ROWS) console.log('The targets are set for the full size, so here they are only a guide.\n')
for (const name of settings.names) await runSuite(name, settings)
