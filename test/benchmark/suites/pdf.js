import { readFileSync, writeFileSync } from 'node:fs'
import ts from 'typescript'
import { RowDigest } from '../lib/digest.js'
import { count, MB, megabytes, peakOf, timeOf } from '../lib/report.js'

export const title = 'PDF'

// Node 20 cannot load the tests' writer, which is TypeScript.
const writer = readFileSync(new URL('../../../shared/testing/pdf.ts', import.meta.url), 'utf8')
const compiled = ts.transpile(writer, { target: ts.ScriptTarget.ESNext })
const { pdfOf, tablePage } = await import(`data:text/javascript,${encodeURIComponent(compiled)}`)

const HEADERS = ['Order', 'Day', 'Customer', 'Status', 'Amount']
const ROWS_ON_A_PAGE = 40
const SLOWEST_PAGE_MS = 150
const MOST_MEMORY = 512 * MB
/** How much longer a page may take in the long file than in the short one. */
const LINEAR = 1.25

const order = (index) => [
  `A-${100_000 + index}`,
  `2024-03-${10 + (index % 19)}`,
  `Customer ${index % 977}`,
  ['open', 'shipped', 'paid'][index % 3],
  ((index * 37.31) % 9000).toFixed(2),
]

/** One table that runs over every page, under a repeated header. */
function ordersPdf(bench, pageCount, isRuled) {
  const digest = new RowDigest()
  const pages = Array.from({ length: pageCount }, (_, page) => {
    const rows = Array.from({ length: ROWS_ON_A_PAGE }, (_, row) => order(page * ROWS_ON_A_PAGE + row))
    for (const row of rows) digest.add(Object.fromEntries(HEADERS.map((header, column) => [header, row[column]])))
    return tablePage([HEADERS, ...rows], { isRuled })
  })
  const path = bench.path('pdf')
  writeFileSync(path, pdfOf(pages))
  return { path, digest: digest.end() }
}

export default async function (bench) {
  const rows = []
  for (const isRuled of [true, false]) {
    let shortFilesPageMs
    for (const pages of [bench.scaled(50), bench.scaled(500)]) {
      const result = await bench.measure('sheetlift/readSheets', ordersPdf(bench, pages, isRuled))
      const pageMs = result.ms / pages
      const isLinear = pageMs <= LINEAR * (shortFilesPageMs ?? pageMs)
      rows.push({
        File: `${isRuled ? 'Ruled' : 'Unruled'}, ${count(pages)} pages of ${ROWS_ON_A_PAGE} rows`,
        Time: timeOf(result),
        'A page': result.problem ? '' : `${pageMs.toFixed(1)} ms`,
        'Peak memory': peakOf(result),
        Target: bench.target(
          `${SLOWEST_PAGE_MS} ms, ${shortFilesPageMs ? 'linear, ' : ''}${megabytes(MOST_MEMORY)}`,
          pageMs <= SLOWEST_PAGE_MS && isLinear && result.peakBytes <= MOST_MEMORY,
        ),
      })
      shortFilesPageMs = pageMs
    }
  }
  return rows
}
