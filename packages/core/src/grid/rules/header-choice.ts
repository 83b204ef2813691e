import type { Alternative } from '../../choice'
import { advice, inMetadata, type Message, option, say } from '../../message'
import type { GridRow } from '../grid-row'
import { givenHeader } from '../options'
import { preambleOf, type Table, type TableRule } from '../plan'

/** How many other rows `inspect` offers as the header. */
const OTHER_HEADERS = 3

export const isHeaderGiven = ({ options, traits }: Table): boolean =>
  options.header !== undefined || traits.headerPlan !== undefined

/** Says where the header came to be, once the rules that move it have run. */
export const headerChoice: TableRule = (table, { header }) => {
  const [from, to] = [header[0]?.number, header.at(-1)?.number]
  const why = isHeaderGiven(table)
    ? 'the options say so'
    : header[0]?.marked
      ? 'the file marks it'
      : 'it heads the table'
  const problem = header.length === 0 ? missingHeader(table) : undefined
  const found = `The header is ${from === to ? `row ${from}` : `rows ${from} to ${to}`}: ${why}.`
  return {
    choice: {
      rule: 'header',
      reason: problem ?? (header.length > 0 ? found : 'No row names the columns.'),
      pin: { header: from === to ? (from ?? false) : { from, to } },
      alternatives: otherHeaders(table, header),
      warning: problem ? { code: 'header_not_found' } : undefined,
    },
  }
}

/** Warns of the rows above the header. */
export const preamble: TableRule = (table, plan) => {
  const above = preambleOf(table, plan).length
  const [first] = plan.header
  if (above === 0 || (!first && givenHeader(table.options))) return undefined
  const rows = above === 1 ? '1 row above it is' : `${above} rows above it are`
  const what = first ? `Row ${first.number} is the header. ${rows}` : 'The skipped rows are'
  const wayOut = isHeaderGiven(table)
    ? ''
    : advice(say` Set ${option('header', 'the header option')} if that is wrong.`)
  const reason = say`${what} ${inMetadata('preamble')}.${wayOut}`
  return { choice: { rule: 'preamble', reason, alternatives: [], warning: { code: 'preamble' } } }
}

function otherHeaders({ head }: Table, chosen: GridRow[]): Alternative[] {
  const offers: Alternative[] = []
  for (const row of head) {
    const isChosen = chosen.length === 1 && chosen[0] === row
    if (isChosen || (row !== head[0] && (row.isLone || row.hasFigure))) continue
    const offer = { effect: `read row ${row.number} as the header`, options: { header: row.number } }
    if (offers.push(offer) === OTHER_HEADERS) break
  }
  return chosen.length > 0 ? [...offers, { effect: 'read every row as data', options: { header: false } }] : offers
}

function missingHeader({ options, traits: { headerPlan }, lastRow }: Table): Message | undefined {
  const given = givenHeader(options)
  if (given) {
    const problem = given.from > lastRow ? `there are only ${lastRow} rows` : 'that row is blank'
    return say`${option('header', 'The header option')} names row ${given.from}, but ${problem}.`
  }
  if (!headerPlan || headerPlan.labels) return undefined
  return say`${option('headerDetectionOptions')} names only blank or missing rows.`
}
