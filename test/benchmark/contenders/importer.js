import { KEYS } from '../data/orders.js'

const options = (...values) => ({ options: values.map((value) => ({ value })) })
const FIELDS = {
  id: { constraints: [{ type: 'required' }, { type: 'unique' }] },
  name: { constraints: [{ type: 'required' }] },
  email: { constraints: [{ type: 'external', validator: 'email' }] },
  date: { type: 'date' },
  amount: { type: 'number', constraints: [{ type: 'external', validator: 'range', config: { min: 0 } }] },
  currency: { type: 'enum', config: options('EUR', 'USD', 'GBP') },
  status: { type: 'enum', config: options('paid', 'open', 'void') },
}
const template = { name: 'Orders', fields: KEYS.map((key) => ({ key, type: 'string', ...FIELDS[key] })) }

let hookCalls = 0

function recordHook(record) {
  hookCalls++
  record.compute('email', (email) => email.toLowerCase())
  record.validate('zip', (zip) => zip.length === 5, 'A zip code has five digits.')
}

/** As the file has them, so that they can be compared with what was written. */
function* rowsOf({ records, errors }) {
  if (errors.length > 0) throw new Error(`Row ${errors[0].row}: ${errors[0].message}`)
  for (const { values } of records) {
    yield Object.fromEntries(
      KEYS.map((key) => [key, key === 'amount' ? values[key].value.toFixed(2) : values[key].value]),
    )
  }
}

export async function* read({ path, timed }) {
  const [{ extract }, { rowsOfCapture }] = await Promise.all([import('sheetlift'), import('../lib/rows.js')])
  yield* rowsOfCapture(await timed(() => extract(path)))
}

export async function* run({ path, timed }) {
  const { runImport } = await import('sheetlift/importer')
  yield* rowsOf(await timed(() => runImport(path, template, { recordHook })))
}

/** Gives the last row the id of the first, which marks both, and then its own again. The first step is timed. */
export async function* correct({ path, options: { resume }, timed, result }) {
  const { runImport, updateRecord } = await import('sheetlift/importer')
  const imported = await runImport(path, template, { recordHook })
  const state = resume ? JSON.parse(JSON.stringify(imported)) : imported
  const [first, last] = [state.records[0], state.records.at(-1)]
  hookCalls = 0
  const clash = await timed(() => updateRecord(state, last.rowId, { id: first.values.id.value }, { recordHook }))
  result.rowsChecked = hookCalls
  if (clash.counts.invalid !== 2) throw new Error('The repeated id was not marked in both rows.')
  yield* rowsOf(await updateRecord(clash, last.rowId, { id: last.values.id.value }))
}
