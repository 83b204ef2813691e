import { foldWhiteSpace, uniqueNames } from '@sheetlift/core'
import type { Candidate, Outline } from './outline'
import type { SheetPlan } from './sheet-reader'

export const FIRST_SHEET = 'Sheet1'

const ENVELOPE_KEY = /^(?:data|items|records|results?|rows|values?|entries|docs|hits|features|list|content)$/i

const isEnvelope = ({ key }: Candidate): boolean => ENVELOPE_KEY.test(key)
const weightOf = (arrays: Candidate[]): number => arrays.reduce((sum, { values }) => sum + values, 0)

function isTable(array: Candidate): boolean {
  const { holds } = array
  return holds === 'objects' || holds === 'labelled rows' || (holds === 'rows' && isEnvelope(array))
}

/** The sheets of a file that is one object, by the path of their array. With none, the object is one row. */
export function chooseRecords(outline: Outline): Map<string, SheetPlan> {
  const chosen = [...new Map(chooseArrays(outline).map((array) => [array.path, array])).values()]
  const names = uniqueNames(chosen.map(({ key }, index) => foldWhiteSpace(key) || `Sheet${index + 1}`))
  const labelsBeside = new Map(
    outline.candidates.filter(({ labels }) => labels?.length).map((a) => [a.parent, a.labels]),
  )
  return new Map(
    chosen.map((array, index) => [
      array.path,
      {
        name: chosen.length === 1 ? FIRST_SHEET : names[index],
        labels: isEnvelope(array) ? labelsBeside.get(array.parent) : undefined,
      },
    ]),
  )
}

function chooseArrays({ candidates, values, responseValues }: Outline): Candidate[] {
  const tables = candidates.filter(isTable)
  const ownValues = values - responseValues - weightOf(tables)
  // An empty array, or one of scalars, is the records only in an envelope that holds nothing else.
  if (tables.length === 0)
    return candidates.filter((array) => isEnvelope(array) && array.values === ownValues).slice(0, 1)

  const top = tables.filter(({ parent }) => parent === undefined)
  const inner = heaviestSiblings(tables.filter(({ parent }) => parent !== undefined))
  const innerHoldsMost = 2 * weightOf(inner) > values - responseValues
  if (top.length === 0) return innerHoldsMost || inner.some(isEnvelope) ? inner : []
  if (innerHoldsMost && !top.some(isEnvelope)) return [...top, ...inner]
  return top.length > 1 || isEnvelope(top[0]) || top[0].values >= ownValues ? top : []
}

function heaviestSiblings(arrays: Candidate[]): Candidate[] {
  const weights = new Map<string | undefined, number>()
  for (const { parent, values } of arrays) weights.set(parent, (weights.get(parent) ?? 0) + values)
  const [heaviest] = [...weights].sort((a, b) => b[1] - a[1])
  return arrays.filter(({ parent }) => parent === heaviest[0])
}
