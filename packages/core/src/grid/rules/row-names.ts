import { tidied } from '../../tidy'
import { firstRecords, holdsValues, profileOf, textAt } from '../evidence'
import { GridRow } from '../grid-row'
import type { TableRule } from '../plan'

/** A header that starts so already names the first column. */
const NAMES_A_KEY = /(^|[^a-z])(id|no|nr|#|key|code|index|number|name|label)$/i

/** Where every row has one more field than the header, and the first counts or labels the rows, that one is unnamed. */
export const rowNames: TableRule = (table, plan) => {
  const [names, second] = plan.header
  if (!table.traits.evenRows || !names || second || names.first > 0 || NAMES_A_KEY.test(textAt(names, 0)))
    return undefined
  const records = firstRecords(table, plan)
  const extra = names.values.length
  if (records.length < 2 || !records.every(({ values }) => values.length === extra + 1)) return undefined
  // A delimiter at the end of each line also adds a field, but an empty one.
  if (2 * records.filter(({ last }) => last === extra).length <= records.length) return undefined
  const labels = records.map((row) => textAt(row, 0))
  const [first, ...others] = profileOf(records)
  const counts =
    ['0', '1'].includes(labels[0]) && labels.every((label, index) => label === `${Number(labels[0]) + index}`)
  if (!counts && !(first === 'text' && others.every(holdsValues) && new Set(labels).size === labels.length))
    return undefined
  const reason = 'Each row has one more field than the header, and the first names the row, so that column is unnamed.'
  return {
    header: [new GridRow(names.number, names.index, ['', ...names.values])],
    choice: tidied('row-names', reason),
  }
}
