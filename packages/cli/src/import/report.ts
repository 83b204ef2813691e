import { excerpt } from '@sheetlift/core'
import { columnsOf, type FieldSource, type ImportState, partsOfCellMessage } from '@sheetlift/importer'
import { IMPORT_FLAGS } from '../flags/import-flags'
import { inFlagWords } from '../flags/wording'
import { tableLines } from '../terminal/table'
import { counted, printable } from '../terminal/text'

const ERRORS_SHOWN = 10
const VALUE_SHOWN = 60

/** The library's "set the dateOrder option" as "set --date-order". */
export const reworded = (message: string): string => inFlagWords(partsOfCellMessage(message), IMPORT_FLAGS)

/** The matches, the counts and the first errors. */
export function reportOf(state: ImportState): string {
  const { total, valid, invalid } = state.counts
  const counts = `${counted(total, 'row')}: ${valid.toLocaleString('en-US')} valid, ${invalid.toLocaleString('en-US')} invalid`
  const lines = [...matchLines(state), '', counts, ...errorLines(state), ...noteLines(state)]
  return `${lines.map(printable).join('\n')}\n`
}

function matchLines({ template, keys, mapping, matches, suggestions, unmatchedColumns }: ImportState): string[] {
  const rows = template.fields.map(({ key }) => {
    const source = mapping[key]
    const match = matches.find(({ field }) => field === key)
    return [key, describe(source), match ? percent(match.confidence) : source === null ? '' : 'given']
  })
  const kept = keys.slice(template.fields.length).map((key, index) => [key, unmatchedColumns[index], 'additional'])
  const hints = suggestions.map(
    ({ field, column, confidence, by }) =>
      `Not used: "${column}" may be ${field} (${by ? 'by its values' : percent(confidence)}). --map FIELD=COLUMN confirms it.`,
  )
  return [...tableLines(['Field', 'Column', 'Match'], [...rows, ...kept]), ...hints]
}

const percent = (confidence: number): string => `${Math.round(100 * confidence)}%`

const describe = (source: FieldSource): string =>
  source === null ? '(none)' : columnsOf(source).join(' + ') || '(function)'

function errorLines({ errors, mapping }: ImportState): string[] {
  const lines = errors.slice(0, ERRORS_SHOWN).map(({ row, field, value, message }) => {
    const column = Object.hasOwn(mapping, field) ? columnsOf(mapping[field]).join(' + ') : field
    const place = column ? `column "${column}"${column === field ? '' : ` (${field})`}` : `field ${field}`
    const shown = value === null ? '' : `, value ${excerpt(JSON.stringify(value), VALUE_SHOWN)}`
    return `Row ${row}, ${place}${shown}: ${reworded(message)}`
  })
  const more = errors.length - ERRORS_SHOWN
  return more > 0 ? [...lines, `… and ${counted(more, 'more error')}. --errors FILE writes them all.`] : lines
}

function noteLines({ records, keys }: ImportState): string[] {
  const lines: string[] = []
  let count = 0
  for (const { rowId, values } of records) {
    for (const key of keys) {
      for (const { type, message } of values[key].messages) {
        if (type === 'warn' && ++count <= ERRORS_SHOWN) lines.push(`Warning in row ${rowId}, field ${key}: ${message}`)
      }
    }
  }
  return count > ERRORS_SHOWN ? [...lines, `… and ${counted(count - ERRORS_SHOWN, 'more warning')}.`] : lines
}
