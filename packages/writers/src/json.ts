import { is, type Row, type Sheet, uniqueNames } from '@sheetlift/core'
import { onlySheet } from './tables'
import { jsonText } from './values'
import { batched, type CommonWriterOptions, commonRules, type Writer } from './writer'

export interface JsonWriterOptions extends CommonWriterOptions {
  /** Spaces for each level, from 0 to 10. 0 writes one line. Default: 2. */
  indent?: number
  /** Writes JSON Lines. Default: false. */
  lines?: boolean
}

export const jsonLinesWriter: Writer<CommonWriterOptions> = {
  rules: commonRules,
  write(sheets, _, warnings) {
    const sheet = onlySheet(sheets, 'JSON Lines', warnings)
    return sheet ? batched(recordLines(sheet)) : []
  },
}

export const jsonWriter: Writer<JsonWriterOptions> = {
  rules: { ...commonRules, indent: is.integer(0, 10), lines: is.boolean },
  write: (sheets, options, warnings) =>
    options.lines
      ? jsonLinesWriter.write(sheets, options, warnings)
      : batched(documentPieces(sheets, ' '.repeat(options.indent ?? 2))),
}

function* recordLines(sheet: Sheet): Generator<string> {
  const record = recordWriter(sheet, '', '')
  for (const row of sheet.rows()) yield `${record(row)}\n`
}

function* documentPieces(sheets: Sheet[], step: string): Generator<string> {
  if (sheets.length === 0) yield '[]'
  else if (sheets.length === 1) yield* arrayPieces(sheets[0], step, '')
  else {
    for (const [index, name] of uniqueNames(sheets.map((sheet) => sheet.name)).entries()) {
      yield (index === 0 ? '{' : ',') + label(name, step, step)
      yield* arrayPieces(sheets[index], step, step)
    }
    yield `${lineStart(step, '')}}`
  }
  yield '\n'
}

function* arrayPieces(sheet: Sheet, step: string, margin: string): Generator<string> {
  const record = recordWriter(sheet, step, margin + step)
  const start = lineStart(step, margin + step)
  let before = '['
  for (const row of sheet.rows()) {
    yield before + start + record(row)
    before = ','
  }
  yield before === '[' ? '[]' : `${lineStart(step, margin)}]`
}

const lineStart = (step: string, margin: string): string => step && `\n${margin}`

const label = (key: string, step: string, margin: string): string =>
  `${lineStart(step, margin)}${JSON.stringify(key)}:${step && ' '}`

/** An object handed to JSON.stringify would list keys such as `2020` first. */
function recordWriter({ headers }: Sheet, step: string, margin: string): (row: Row) => string {
  const inner = margin + step
  const labels = uniqueNames(headers).map((header) => label(header, step, inner))
  const first = labels.map((text) => `{${text}`)
  const later = labels.map((text) => `,${text}`)
  const end = `${lineStart(step, margin)}}`
  return (row) => {
    let text = ''
    for (let column = 0; column < labels.length; column++) {
      const value = row[column]
      if (value !== undefined) text += (text === '' ? first : later)[column] + jsonText(value, step, inner)
    }
    return text === '' ? '{}' : text + end
  }
}
