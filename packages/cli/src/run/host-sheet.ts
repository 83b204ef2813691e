import { type Row, type Sheet, uniqueNames } from '@sheetlift/core'
import type { Host, HostSheet } from '@sheetlift/host'

/**
 * A sheet of the host, under its labels, which are the file's own headers. A hook may set a cell that no field names;
 * `withStrayCells` reads all the records once more to give those a column.
 */
export function sheetOf(host: Host, { id, name, config }: HostSheet, withStrayCells: boolean): Sheet {
  const fieldKeys = config.fields.map(({ key }) => key)
  const labels = uniqueNames(config.fields.map(({ key, label }) => label || key))
  const found = new Set(fieldKeys)
  const known = found.size
  if (withStrayCells) for (const { values } of host.records(id)) for (const key in values) found.add(key)
  const strays = [...found].slice(known)
  const keys = [...fieldKeys, ...strays]
  return {
    name,
    headers: [...labels, ...uniqueNames(strays, labels)],
    rowCount: host.counts(id).total,
    *rows() {
      for (const { values } of host.records(id)) {
        yield keys.map((key) => (Object.hasOwn(values, key) ? values[key].value : undefined)) as Row
      }
    },
  }
}
