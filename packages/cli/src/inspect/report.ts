import { describeWarning, excerpt, type Warning } from '@sheetlift/core'
import { anyFormat, type InspectedChoice, type InspectedSheet, type Inspection } from '@sheetlift/formats'
import { counted } from '../terminal/text'

/** The flags that set these options, as they are typed. */
export type FlagsOf = (options: Record<string, unknown>) => string

type Notes = Pick<Inspection, 'choices' | 'warnings'> & { name?: string }

// A report of any file stays within a few screens. --json leaves nothing out.
const SHEETS_IN_FULL = 5
const SHEETS_LISTED = 40
const NOTES_SHOWN = 20
const COLUMNS_SHOWN = 30
const VALUES_SHOWN = 5
const NAME_LENGTH = 60
const VALUE_LENGTH = 100

const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`)

/** The lines of the first items, and one that counts the others. */
function some<Item>(items: Item[], most: number, linesOf: (item: Item) => string | string[]): string[] {
  const lines = items.slice(0, most).flatMap(linesOf)
  return items.length > most ? [...lines, `… and ${items.length - most} more`] : lines
}

/** The report's lines. They hold the file's text, so the caller makes them printable. */
export function reportOf(label: string, inspection: Inspection, flagsOf: FlagsOf): string[] {
  const { sheets, pin, unpinned } = inspection
  const others = sheets.slice(SHEETS_IN_FULL)
  return [
    `${label}: ${counted(sheets.length, 'sheet')}`,
    ...indented(notesOf(inspection, flagsOf)),
    ...(sheets.length === 0 ? ['', anyFormat.noSheets] : []),
    ...sheets.slice(0, SHEETS_IN_FULL).flatMap((sheet) => ['', titleOf(sheet), ...indented(detailsOf(sheet, flagsOf))]),
    ...(others.length > 0 ? ['', ...overviewOf(others)] : []),
    '',
    `To read files like this one in the same way: ${flagsOf(pin)}`,
    ...(unpinned.length > 0 ? [`Left to detection, as no one value fits: ${unpinned.join(', ')}`] : []),
  ]
}

function titleOf({ name, place, rowCount, headers }: InspectedSheet): string {
  const size = `${counted(rowCount, 'row')}, ${counted(headers.length, 'column')}`
  return `${name}: ${size}${place ? `, from ${excerpt(place, VALUE_LENGTH)}` : ''}`
}

function detailsOf(sheet: InspectedSheet, flagsOf: FlagsOf): string[] {
  return [
    `Columns: ${some(sheet.headers, COLUMNS_SHOWN, (header) => excerpt(header, NAME_LENGTH)).join(' | ')}`,
    ...Object.entries(sheet.metadata ?? {}).flatMap(([key, value]) => metadataLines(key, value, sheet)),
    ...notesOf(sheet, flagsOf),
  ]
}

/** A single value describes the sheet. A list or a map holds what its rows leave out. */
function metadataLines(key: string, value: unknown, { place }: InspectedSheet): string[] {
  if (value === undefined || value === place) return []
  if (typeof value !== 'object' || value === null) return [`${key}: ${textOf(value)}`]
  const entries = Object.entries(value)
  const lineOf = ([name, each]: [string, unknown]) =>
    Array.isArray(value) ? textOf(each) : `${excerpt(name, NAME_LENGTH)}: ${textOf(each)}`
  return [
    key === 'totalRows' ? 'Totals:' : `Not in the rows (${key}):`,
    ...indented(some(entries, VALUES_SHOWN, lineOf)),
  ]
}

function textOf(value: unknown): string {
  const plain = (each: unknown) => (typeof each === 'object' ? JSON.stringify(each) : String(each))
  const parts = [value].flat().filter((each) => each !== '')
  return excerpt(parts.map(plain).join(' | '), VALUE_LENGTH)
}

/** A choice that was warned of is told once, with the warning's count and line. */
function notesOf({ name, choices, warnings }: Notes, flagsOf: FlagsOf): string[] {
  const untold = new Set(warnings)
  const warningLine = (warning: Warning, sheet?: string) => `warning: ${describeWarning({ ...warning, sheet })}`
  const sheetOf = (warning: Warning) => (warning.sheet === name ? undefined : warning.sheet)

  function choiceLines({ reason, alternatives, warning: code, sheet }: InspectedChoice): string[] {
    const warning = [...untold].find((each) => each.code === code && sheetOf(each) === sheet)
    if (warning) untold.delete(warning)
    const named = sheet === undefined ? reason : `${sheet}: ${reason}`
    return [
      warning ? warningLine({ ...warning, message: reason }, sheet) : named,
      ...indented(some(alternatives, NOTES_SHOWN, ({ effect, options }) => `To ${effect}: ${flagsOf(options)}`)),
    ]
  }
  const told = some(choices, NOTES_SHOWN, choiceLines)
  return [...told, ...some([...untold], NOTES_SHOWN, (warning) => warningLine(warning, sheetOf(warning)))]
}

function overviewOf(sheets: InspectedSheet[]): string[] {
  const codesOf = ({ warnings }: InspectedSheet) => warnings.map(({ code }) => code)
  const lineOf = (sheet: InspectedSheet) => [titleOf(sheet), ...codesOf(sheet)].join('; ')
  const tally = new Map<string, number>()
  for (const code of sheets.flatMap(codesOf)) tally.set(code, (tally.get(code) ?? 0) + 1)
  return [
    `${counted(sheets.length, 'more sheet')}. -s NAME shows one in full, and --json shows all.`,
    ...indented(some(sheets, SHEETS_LISTED, lineOf)),
    ...indented([...tally].map(([code, count]) => `warning: ${code}, in ${counted(count, 'sheet')}`)),
  ]
}
