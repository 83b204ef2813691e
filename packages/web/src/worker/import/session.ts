import { type ImportState, runImport, type Template, updateRecord } from '@sheetlift/importer/browser'
import { contentOf } from '../content'
import type { Source } from '../protocol'
import { type HeaderChoice, type ReadSettings, withHeader } from '../read-sheets'
import type { Answers } from './answers'
import { type Host, optionsOf } from './host'
import type { Picks } from './match-fields'
import { type Notation, openSaved } from './saved'

export interface Correction {
  rowId: number
  key: string
  value: string
  /** What was corrected. Another sheet, header or column puts a different cell in its place. */
  basis: string
}

/** All that makes an import. The page sends it each time, so a stopped worker loses no correction. */
export interface ImportRequest {
  source: Source
  /** Without it, the source is a saved import. */
  file?: { template: Template; host?: Host; settings: ReadSettings; sheet: string; header?: HeaderChoice; picks: Picks }
  notation?: Notation
  corrections: Correction[]
  answers?: Answers
}

export interface Session {
  /** Before any correction. */
  base: ImportState
  state: ImportState
  /** The corrections that are in `state`, by `cellId`. */
  applied: Map<string, Correction>
}

let kept: (Session & { key: string }) | undefined
let queue: Promise<unknown> = Promise.resolve()

export const cellId = (rowId: number, key: string): string => `${rowId} ${key}`

export const inputOf = ({ inputs, keys }: ImportState, rowId: number, key: string) =>
  inputs[rowId - 1]?.[keys.indexOf(key)]

export const basisOf = (base: ImportState, rowId: number, key: string): string =>
  JSON.stringify([base.sheet, base.counts.total, base.mapping[key], inputOf(base, rowId, key)])

/** Imports the file if it has to, and otherwise checks only the rows whose corrections changed. */
export function sessionFor(request: ImportRequest): Promise<Session> {
  const session = queue.then(() => catchUp(request))
  queue = session.catch(() => {})
  return session
}

async function catchUp(request: ImportRequest): Promise<Session> {
  const key = JSON.stringify([request.source.revision, request.file, request.notation])
  if (kept?.key !== key) {
    kept = undefined
    const base = await importOf(request)
    kept = { key, base, state: base, applied: new Map() }
  }
  const { base, applied } = kept
  const wanted = new Map(
    request.corrections
      .filter(({ rowId, key, basis }) => basis === basisOf(base, rowId, key))
      .map((correction) => [cellId(correction.rowId, correction.key), correction]),
  )
  let { state } = kept
  for (const [id, { rowId, key }] of new Map([...applied, ...wanted])) {
    const value = wanted.get(id)?.value
    if (value === applied.get(id)?.value) continue
    state = await updateRecord(unlocked(state, rowId), rowId, { [key]: value ?? inputOf(base, rowId, key) })
  }
  kept = { key, base, state, applied: wanted }
  return kept
}

/** A hook may lock a cell because of a correction, which must still be possible to undo. The grid keeps to the locks. */
function unlocked(state: ImportState, rowId: number): ImportState {
  const { config, ...record } = state.records[rowId - 1]
  return config ? { ...state, records: state.records.with(rowId - 1, record) } : state
}

/** From the bytes, since only the importer's own reading keeps a workbook's numbers safe from a decimal comma. */
async function importOf({ source, file, notation }: ImportRequest): Promise<ImportState> {
  if (!file) return openSaved(source, notation)
  const { template, host, settings, sheet, header, picks } = file
  return runImport(await contentOf(source), template, {
    ...withHeader(settings, header),
    ...notation,
    ...optionsOf(host),
    format: settings.format ?? source.format,
    fileName: source.fileName,
    sheet,
    mapping: Object.fromEntries(picks),
  })
}
