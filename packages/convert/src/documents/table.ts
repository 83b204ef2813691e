import type { Row, Sheet } from '@sheetlift/core'

export interface Table {
  headers: string[]
  rows: Row[]
}

export interface TableMeta {
  /** How many rows of data. */
  rows: number
  columns: readonly string[]
}

export const tableMeta = ({ headers, rows }: Table): TableMeta => ({ rows: rows.length, columns: headers })

export const toSheet = ({ headers, rows }: Table): Sheet => ({
  name: 'Sheet1',
  headers,
  rowCount: rows.length,
  rows: () => rows,
})

/** The characters that a writer's text options add, since they repeat in each cell or at each line break. */
export function repeatedLength(
  { headers, rowCount, rows }: Sheet,
  options: { delimiter?: string; nullText?: string; lineBreak?: string; fields?: readonly string[] },
): number {
  const { delimiter = '', nullText = '', lineBreak = '', fields = headers } = options
  let length = (rowCount + 1) * fields.length * (delimiter.length + nullText.length)
  if (lineBreak === '') return length
  for (const row of [headers, ...rows()]) {
    for (const value of row) length += (String(value).split(/[\r\n]/).length - 1) * lineBreak.length
  }
  return length
}
