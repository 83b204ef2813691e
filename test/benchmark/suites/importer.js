import { orders } from '../data/orders.js'
import { count, peakOf, timeOf, times } from '../lib/report.js'

export const title = 'Importing'

const MOST_TIMES_READING = 4

export default async function (bench) {
  const rows = []
  const add = (File, Step, result, rest) =>
    rows.push({ File, Step, Time: timeOf(result), Peak: peakOf(result), ...rest })
  for (const [name, shape] of [
    ['CSV', orders.csv],
    ['HTML', orders.html],
  ]) {
    const file = bench.file(shape, bench.scaled(100_000))
    const label = `${name}, ${count(file.rows)} rows`
    const reading = await bench.measure('importer/read', file)
    const importing = await bench.measure('importer/run', file)
    const ratio = importing.ms / reading.ms
    add(label, '`extract`', reading)
    add(label, '`runImport`, reading included', importing, {
      'Times reading': times(ratio),
      Target: bench.target(`${MOST_TIMES_READING}× reading`, ratio <= MOST_TIMES_READING),
    })
    for (const resume of name === 'CSV' ? [false, true] : []) {
      const result = await bench.measure('importer/correct', file, { options: { resume } })
      add(label, `\`updateRecord\` of a unique field${resume ? ', after a resume' : ''}`, result, {
        Peak: '',
        Target: bench.target('One row checked', result.rowsChecked === 1),
      })
    }
    file.remove()
  }
  return rows
}
