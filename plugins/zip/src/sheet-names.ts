import { uniqueNames } from '@sheetlift/core'
import type { Content } from './container'
import type { MemberReading } from './unpacking'

/** What a reader calls a sheet for which the file has no name. */
const NUMBERED = /^(Sheet|Table_)\d+$/

const withoutExtension = (path: string): string =>
  path.replace(/(?<=[^/])(?:\.[^./]+)?\.(?:gz|gzip)$|(?<=[^/])\.[^./]+$/i, '')

/** Each member's path without the folders that all share, and without its extension unless only that sets it apart. */
function labelsOf(members: Content[]): Map<Content, string> {
  const folders = members.map(({ path }) => path.split('/').slice(0, -1))
  let shared = 0
  while (shared < folders[0]?.length && folders.every((steps) => steps[shared] === folders[0][shared])) shared++
  const paths = members.map(({ path }) => path.split('/').slice(shared).join('/'))
  const uses = new Map<string, number>()
  for (const stem of paths.map(withoutExtension)) uses.set(stem, (uses.get(stem) ?? 0) + 1)
  const labelOf = (path: string) => (uses.get(withoutExtension(path)) === 1 ? withoutExtension(path) : path)
  return new Map(members.map((member, index) => [member, labelOf(paths[index])]))
}

/** For each reading, its sheets' final names by their own: `orders`, or `sales - March`. */
export function sheetNames(readings: MemberReading[]): Map<string, string>[] {
  const labels = labelsOf(readings.map(({ member }) => member).filter(({ keepsNames }) => !keepsNames))
  let earlierSheets = 0
  const wanted = readings.flatMap(({ member, drafts }) => {
    const label = labels.get(member)
    if (label !== undefined) {
      return drafts.map(({ name }) => (drafts.length === 1 && NUMBERED.test(name) ? label : `${label} - ${name}`))
    }
    const offset = earlierSheets
    earlierSheets += drafts.length
    return drafts.map(({ name }, index) => (offset > 0 ? name.replace(NUMBERED, `$1${offset + index + 1}`) : name))
  })
  const names = uniqueNames(wanted)
  let next = 0
  return readings.map(({ drafts }) => new Map(drafts.map(({ name }) => [name, names[next++]])))
}
