import { orders } from '../data/orders.js'
import { race } from '../lib/race.js'
import { versioned } from '../lib/report.js'

export const title = 'Delimited text: speed'

export default (bench) =>
  race(bench, bench.file(orders.csv, bench.scaled(100_000)), 'CSV', 'delimiterParser', [
    { label: `${versioned('papaparse')}, \`header: true\``, contender: 'delimited/papaparse', slack: 1.4 },
    { label: versioned('@flatfile/plugin-delimiter-extractor'), contender: 'delimited/flatfile', target: 1 },
  ])
