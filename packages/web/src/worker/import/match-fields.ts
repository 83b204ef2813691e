import { excerpt, type Sheet } from '@sheetlift/core'
import { type ColumnMatches, previewImport, type Template } from '@sheetlift/importer/browser'
import { tableOf } from '../table-store'
import { type Host, optionsOf } from './host'

/** The columns that the user chose, by field key. Null is none. */
export type Picks = [key: string, column: string | null][]

export interface FieldMatches extends ColumnMatches {
  /** The first few values of each column. */
  examples: Map<string, string[]>
}

const EXAMPLES = 3
const ROWS_SEARCHED = 50

export async function matchFields(args: {
  id: string
  template: Template
  host?: Host
  picks: Picks
}): Promise<FieldMatches> {
  const table = tableOf(args.id)
  const { mapping, matches, suggestions, unmatchedColumns, missingFields } = await previewImport(table, args.template, {
    ...optionsOf(args.host),
    mapping: Object.fromEntries(args.picks),
  })
  return { mapping, matches, suggestions, unmatchedColumns, missingFields, examples: examplesOf(table) }
}

/** The name of the sheet that an import would take. */
export async function fittingSheet(args: { ids: string[]; template: Template; host?: Host }): Promise<string> {
  return (await previewImport(args.ids.map(tableOf), args.template, optionsOf(args.host))).sheet
}

function examplesOf(sheet: Sheet): FieldMatches['examples'] {
  const found = sheet.headers.map(() => new Set<string>())
  let seen = 0
  for (const row of sheet.rows()) {
    for (const [column, texts] of found.entries()) {
      const text = String(row[column] ?? '').trim()
      if (text !== '' && texts.size < EXAMPLES) texts.add(excerpt(text, 40))
    }
    if (++seen === ROWS_SEARCHED) break
  }
  return new Map(sheet.headers.map((header, column) => [header, [...found[column]]]))
}
