// One measurement. A contender is an async generator: it loads what it needs, does its work inside `timed`, and then
// yields its rows as plain objects, so that neither the loading nor the check of the rows is timed.
import { RowDigest } from './digest.js'
import { peakBytes } from './peak.js'

const { contender, path, folder, options } = JSON.parse(process.argv[2])
const result = {}

async function timed(work) {
  const start = performance.now()
  const value = await work()
  Object.assign(result, { ms: performance.now() - start, peakBytes: peakBytes() })
  return value
}

try {
  const [file, name] = contender.split('/')
  const { [name]: read } = await import(`../contenders/${file}.js`)
  const digest = new RowDigest()
  for await (const row of read({ path, folder, options, timed, result })) digest.add(row)
  result.digest = digest.end()
} catch (error) {
  result.problem = String(error).split('\n', 1)[0].slice(0, 200)
}
process.send(result, () => process.exit())
