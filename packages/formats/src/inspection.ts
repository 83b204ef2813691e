import {
  type Alternative,
  type Choice,
  type Draft,
  isTidy,
  type ReadContext,
  reworded,
  type SheetMetadata,
  type Source,
  toSheet,
  type Warning,
  type Wording,
  worded,
} from '@sheetlift/core'
import type { FormatName } from './catalogue'
import { fileChoices } from './file-choices'
import { pickSheets } from './pick'
import type { ReadTablesOptions } from './read-tables'

export interface InspectedChoice {
  /** The name of the rule that decided. */
  rule: string
  /** What was decided, and why. */
  reason: string
  /** The options of each go on top of those that were given. */
  alternatives: Alternative[]
  /** The options that make this choice without detection. */
  pin?: Record<string, unknown>
  /** The code of the warning that a reading gives about it. */
  warning?: string
  /** Among the file's choices: the sheet, left out since, that it was made for. */
  sheet?: string
}

export interface InspectedSheet {
  name: string
  /** Where it stands in the file: `rows 3 to 40`, or a path. */
  place?: string
  headers: string[]
  rowCount: number
  /** What the file holds beside the rows, and so what they leave out. */
  metadata?: SheetMetadata
  choices: InspectedChoice[]
  warnings: Warning[]
}

/** How a file is read. `choices` and `warnings` are those that belong to none of the sheets. */
export interface Inspection {
  format: FormatName
  encoding?: string
  delimiter?: string
  choices: InspectedChoice[]
  warnings: Warning[]
  sheets: InspectedSheet[]
  /** On top of the given options, these fix the format, header and records for every file of the kind. */
  pin: Record<string, unknown>
  /** The options that `pin` leaves to detection, because no one value gives this result. */
  unpinned: string[]
}

type SheetChoice = Choice & { sheet?: string }

/** Describes a finished reading, before which `context.detected.choices` was set. It reads no row. */
export function inspectionOf(
  source: Source,
  options: ReadTablesOptions,
  context: ReadContext,
  drafts: Draft[],
  word?: Wording,
): Inspection {
  const { format, encoding, delimiter, choices: made = [] } = context.detected
  const all: SheetChoice[] = [...fileChoices(source, options, context), ...made]
  const places = new Map(drafts.map(({ name, place }) => [name, place]))
  const ownerOf = (sheet?: string) => (sheet !== undefined && places.has(sheet) ? sheet : undefined)
  const choices = groupedBy(all, ownerOf)
  const warnings = groupedBy(
    context.warnings.final().map((warning) => reworded(warning, word)),
    ownerOf,
  )

  function notesOn(owner?: string): Pick<InspectedSheet, 'choices' | 'warnings'> {
    const inspected = ({ rule, reason, alternatives, pin, warning, sheet }: SheetChoice): InspectedChoice => ({
      rule,
      reason: worded(reason, word),
      alternatives,
      ...(pin && { pin }),
      ...(warning && { warning: warning.code }),
      ...(sheet !== owner && { sheet }),
    })
    return { choices: choices.get(owner)?.map(inspected) ?? [], warnings: warnings.get(owner) ?? [] }
  }

  const { pin, unpinned } = commonPin(all, [...places.keys()])
  return {
    format: format as FormatName,
    ...(encoding && { encoding }),
    ...(delimiter && { delimiter }),
    ...notesOn(),
    sheets: pickSheets(drafts.map(toSheet), { sheet: options.sheet }).map(({ name, headers, rowCount, metadata }) => ({
      name,
      ...(places.get(name) && { place: places.get(name) }),
      headers,
      rowCount,
      ...(metadata && { metadata }),
      ...notesOn(name),
    })),
    // A pinned `header` or `recordPath` alone would turn off the rules that shaped this reading.
    pin: isTidy(options) && !isTidy(pin) ? { ...pin, tidy: true } : pin,
    unpinned,
  }
}

function groupedBy<Note extends { sheet?: string }>(notes: Note[], ownerOf: (sheet?: string) => string | undefined) {
  const groups = new Map<string | undefined, Note[]>()
  for (const note of notes) {
    const group = groups.get(ownerOf(note.sheet)) ?? []
    groups.set(ownerOf(note.sheet), group)
    group.push(note)
  }
  return groups
}

/** The rules that stand back once the option is given, so that pinning it would change the result. */
const STAND_BACK: Record<string, string[]> = {
  header: ['stacked-header', 'row-names', 'continued-table'],
  recordPath: ['lone-record'],
}

/** An option holds for the whole file, so a sheet's pin counts only where every sheet has the same. */
function commonPin(choices: SheetChoice[], sheets: string[]): Pick<Inspection, 'pin' | 'unpinned'> {
  const votes = new Map<string, { value: unknown; isAgreed: boolean; voters: Set<string | undefined> }>()
  for (const { pin = {}, sheet } of choices) {
    for (const [name, value] of Object.entries(pin)) {
      const vote = votes.get(name) ?? { value, isAgreed: true, voters: new Set() }
      vote.isAgreed &&= JSON.stringify(vote.value) === JSON.stringify(value)
      vote.voters.add(sheet)
      votes.set(name, vote)
    }
  }
  const pin: Record<string, unknown> = {}
  const unpinned: string[] = []
  for (const [name, { value, isAgreed, voters }] of votes) {
    const coversFile = voters.has(undefined) || sheets.every((sheet) => voters.has(sheet))
    const undoesRule = choices.some(({ rule }) => STAND_BACK[name]?.includes(rule))
    if (isAgreed && coversFile && !undoesRule) pin[name] = value
    else unpinned.push(name)
  }
  return { pin, unpinned }
}
