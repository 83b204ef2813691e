import {
  type Draft,
  type ErrorCode,
  exceeded,
  partsOf,
  type ReadContext,
  SheetliftError,
  type Steps,
  say,
} from '@sheetlift/core'
import type { Content } from './container'
import { sheetNames } from './sheet-names'
import type { MemberReading, Unpacking } from './unpacking'

/** These say nothing against the member itself, so the rest of the file is not read without it. */
const FATAL: ErrorCode[] = ['limit_exceeded', 'io_error', 'transform_failed']
const NOTE = /^(?:read[-_ ]?me|licen[cs]e|copying|notice|changelog)(?:\.txt)?$/i
const CODE = /\.(?:[cm]?js|css|svg|xs[dl]t?|dtd|py|rb|sh|bat|ics|vcf|prj|cpg|md5|sha\d+)$/i
const NAMES_SHOWN = 20
const CAUSES_SHOWN = 5

/** Members that were left out for the same cause. */
interface Skipped {
  paths: string[]
  error: SheetliftError
}

/** A note, a script or a schema that travels with the data. Its text could pass for a table. */
export const isCompanion = (name: string): boolean => NOTE.test(name) || CODE.test(name)

/** The sheets of every member that can be read. It warns of the others, and fails if there are only those. */
export function* readMembers(members: Content[], unpacking: Unpacking): Steps<Draft[]> {
  const { context } = unpacking
  const readings: MemberReading[] = []
  const skipped = new Map<string, Skipped>()
  let sheetCount = 0
  for (const [index, member] of members.entries()) {
    try {
      if (members.length > 1 && isCompanion(member.name)) {
        throw new SheetliftError('unknown_format', 'The name is that of a note or of code, not of a table.')
      }
      const reading = yield* unpacking.read(member, (fraction) => {
        context.progress = (index + fraction) / members.length
      })
      sheetCount += reading.drafts.length
      if (sheetCount > context.limits.maxSheets) throw exceeded(context.limits, 'maxSheets')
      if (reading.drafts.length === 0 && !member.mayBeProse) throw noTable(reading.context)
      readings.push(reading)
    } catch (error) {
      if (!(error instanceof SheetliftError)) throw error
      if (FATAL.includes(error.code)) throw errorOf([{ paths: [member.path], error }])
      if (member.format && (error.code === 'unknown_format' || error.code === 'empty_file')) continue
      const same = skipped.get(error.message) ?? { paths: [], error }
      same.paths.push(member.path)
      skipped.set(error.message, same)
    }
  }
  if (sheetCount === 0 && skipped.size > 0) throw errorOf([...skipped.values()])

  const names = sheetNames(readings)
  const drafts = readings.flatMap((reading, index) => adopted(reading, names[index], context))
  for (const { paths, error } of skipped.values()) {
    const message = say`${listed(paths)} ${paths.length > 1 ? 'were' : 'was'} not read. ${partsOf(error)}`
    context.warnings.addApart('member_skipped', message)
  }
  return drafts
}

/** A warning often tells why nothing was found. */
function noTable({ warnings }: ReadContext): SheetliftError {
  const [first] = warnings.final()
  return new SheetliftError('no_sheets', say`No table was found in the file.${first ? say` ${partsOf(first)}` : ''}`)
}

export function listed(paths: string[]): string {
  const more = paths.length - NAMES_SHOWN
  return paths.slice(0, NAMES_SHOWN).join(', ') + (more > 0 ? ` and ${more} more` : '')
}

function errorOf(causes: Skipped[]): SheetliftError {
  const telling = causes.find(({ error }) => error.code !== 'unknown_format') ?? causes[0]
  const shown = [telling, ...causes.filter((cause) => cause !== telling)].slice(0, CAUSES_SHOWN)
  const parts = shown.flatMap(
    ({ paths, error }, index) => say`${index > 0 ? ' ' : ''}${listed(paths)}: ${partsOf(error)}`,
  )
  const opening = causes.length > 1 ? 'Nothing in the file can be read. ' : ''
  return new SheetliftError(telling.error.code, say`${opening}${parts}`, { cause: telling.error })
}

/** A member's sheets under their final names. Its warnings and choices go to the container's `context`. */
function adopted(reading: MemberReading, names: Map<string, string>, context: ReadContext): Draft[] {
  const { member, drafts } = reading
  const { warnings, detected } = reading.context
  const renamed = (sheet?: string) => (sheet === undefined ? undefined : (names.get(sheet) ?? sheet))
  for (const warning of warnings.final()) {
    const { code, sheet, line, count } = warning
    context.warnings.addApart(code, say`${member.path}: ${partsOf(warning)}`, { sheet: renamed(sheet), line, count })
  }
  for (const choice of detected.choices ?? []) {
    // What was chosen for a whole member holds for its own sheets only.
    const sheets = choice.sheet === undefined ? names.values() : [renamed(choice.sheet)]
    for (const sheet of sheets) context.detected.choices?.push({ ...choice, sheet })
  }
  for (const [sheet, places] of detected.grids ?? []) {
    if (names.has(sheet)) context.detected.grids?.set(renamed(sheet) as string, places)
  }
  return drafts.map(({ name, place, metadata = {}, ...draft }) => ({
    ...draft,
    name: renamed(name) as string,
    place: place ? `${member.path}, ${place}` : member.path,
    metadata: {
      ...metadata,
      ...(metadata.partOf && { partOf: renamed(metadata.partOf) }),
      member: metadata.member ? `${member.path}/${metadata.member}` : member.path,
    },
  }))
}
