import type { Steps } from '@sheetlift/core'
import type { Archive } from './archive'
import { attribute, onElements } from './elements'

export interface Relationship {
  id?: string
  /** The last step of the type's URI, which the strict and the transitional formats share. */
  type: string
  part: string
}

/** The parts of these types that `part` refers to. `''` is the package itself. */
export function* relationshipsOf(archive: Archive, part: string, types: RegExp): Steps<Relationship[]> {
  const folder = part.slice(0, part.lastIndexOf('/') + 1)
  const list = `${folder}_rels/${part.slice(folder.length)}.rels`
  const found: Relationship[] = []
  if (!archive.has(list)) return found
  yield* archive.scan(
    list,
    onElements((_, attributes) => {
      const type = attribute(attributes, 'Type')?.split('/').pop() ?? ''
      if (!types.test(type)) return
      const target = resolve(folder, attribute(attributes, 'Target') ?? '')
      found.push({ id: attribute(attributes, 'Id'), type, part: archive.has(target) ? target : unescaped(target) })
    }),
  )
  return found
}

function resolve(folder: string, target: string): string {
  const steps: string[] = []
  for (const step of (/^[\\/]/.test(target) ? target : folder + target).split(/[\\/]/)) {
    if (step === '..') steps.pop()
    else if (step !== '' && step !== '.') steps.push(step)
  }
  return steps.join('/')
}

function unescaped(target: string): string {
  try {
    return decodeURIComponent(target)
  } catch {
    return target
  }
}
