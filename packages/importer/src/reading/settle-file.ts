import { own } from '../json'
import type { ColumnMatches } from '../matching/mapping'
import type { Plan } from '../plan'
import type { InputValue } from '../state'
import type { Notation } from '../values/cast'
import { plainValue } from '../values/plain'
import { settleColumns } from '../values/settle'
import { type ChosenSheet, chooseSheet, type Opened } from './read-sheet'

/**
 * How each column of the file is written. A workbook's stored 1.234 comes as text, which a typed "2,5" beside it would
 * turn into 1234. So such columns are read again, with numbers and text kept apart, and replaced in `inputs`.
 */
export async function settleFile(
  opened: Opened,
  { sheet, blursNumbers }: ChosenSheet,
  { found, inputs }: { found: ColumnMatches; inputs: InputValue[][] },
  plan: Plan,
): Promise<Record<string, Notation>> {
  const { template, options, settings } = plan
  const notations = settleColumns(template.fields, inputs, settings)
  const blurred = template.fields.filter(({ key }) => (own(notations, key)?.decimal ?? '.') !== '.')
  if (!blursNumbers || options.decimal || blurred.length === 0) return notations

  const exact = (await chooseSheet(opened, { ...plan, options: { ...options, decimal: ',' } })).sheet
  const rows = exact.name === sheet.name && exact.rowCount === inputs.length ? [...exact.rows()] : undefined
  const unproven: string[] = []
  for (const field of blurred) {
    const [from, to] = [exact.headers.indexOf(found.mapping[field.key] as string), template.fields.indexOf(field)]
    if (rows && from >= 0) for (const [index, row] of rows.entries()) inputs[index][to] = plainValue(row[from])
    else if (notations[field.key].decimal === ',') unproven.push(field.key)
  }
  const settled = settleColumns(template.fields, inputs, settings)
  for (const key of unproven) settled[key].decimal = 'mixed'
  return settled
}
