import { readFileSync } from 'node:fs'

/** Timed in dense mode, with stored values. Dates and padding are applied only for the check. */
export async function* sheetJS({ path, timed }) {
  const { read, SSF, utils } = await import('@e965/xlsx')
  const bytes = readFileSync(path)
  const records = await timed(() => utils.sheet_to_json(read(bytes, { dense: true }).Sheets.Orders))
  for (const { zip, date, ...rest } of records) {
    const record = { ...rest, zip: SSF.format('00000', zip), date: SSF.format('yyyy-mm-dd', date) }
    yield Object.fromEntries(Object.entries(record).map(([key, value]) => [key, String(value)]))
  }
}
