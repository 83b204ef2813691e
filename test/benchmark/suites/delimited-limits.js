import { hostileRows } from '../lib/hostile-rows.js'

export const title = 'Hostile delimited text'

function hostile(size) {
  const many = (text, count) => text.repeat(Math.ceil(count * size))
  return {
    'Quote that never closes': () => `a,b\n1,"${many('2,3\n', 12_000_000)}`,
    'Huge field': () => `a,b\n1,${many('word ', 10_000_000)}`,
    'Flood of quotes': () => `a,b\n1,${many('""', 25_000_000)}`,
    'Flood of columns': () => many('x,', 25_000_000),
    'Flood of empty fields': () => `a,b\n1${many(',', 10_000_000)}`,
    'Flood of blank lines': () => `a,b\n${many('\n', 5_000_000)}1,2`,
    'Stray quote in every row': () => `a,b\n${many('"x"y,1\n', 300_000)}`,
    'Wide header over short rows': () => `${'x,'.repeat(10_000)}\n${many('1\n', 500_000)}`,
  }
}

export default (bench) => hostileRows(bench, 'CSV', 'delimiterParser', hostile(bench.scale))
