import { uniqueNames } from '../../headers'
import { foldWhiteSpace } from '../../strings'
import { MAIN_SHEET } from '../options'
import type { OuterList, OuterLists } from '../outer-lists'
import type { TreeRule } from '../plan'

const ENVELOPE_KEY = /^(?:data|items|records|results?|rows|values?|entries|docs|hits|features|list|content)$/i

const isEnvelope = ({ key }: OuterList): boolean => ENVELOPE_KEY.test(key)
const weightOf = (arrays: OuterList[]): number => arrays.reduce((sum, { values }) => sum + values, 0)

function isTable(array: OuterList): boolean {
  const { holds } = array
  return holds === 'objects' || holds === 'labelled rows' || (holds === 'rows' && isEnvelope(array))
}

/** The lists of records in a document that is one object. Each is a sheet. */
export const envelope: TreeRule = ({ outer, options }) => {
  if (options.recordPath || outer.settled) return undefined
  const chosen = [...new Map(chooseArrays(outer).map((array) => [array.path, array])).values()]
  if (chosen.length === 0) return undefined
  const names = uniqueNames(chosen.map(({ key }, index) => foldWhiteSpace(key) || `Sheet${index + 1}`))
  const labelsBeside = new Map(outer.lists.filter(({ labels }) => labels?.length).map((a) => [a.parent, a.labels]))
  const sheets = chosen.map((array, index) => ({
    name: chosen.length === 1 ? MAIN_SHEET : names[index],
    from: [],
    at: array.path,
    labels: isEnvelope(array) ? labelsBeside.get(array.parent) : undefined,
  }))
  return { sheets, basis: { rule: 'envelope', why: 'the object around them only wraps them' } }
}

function chooseArrays({ lists, values, responseValues }: OuterLists): OuterList[] {
  const tables = lists.filter(isTable)
  const ownValues = values - responseValues - weightOf(tables)
  // An empty array, or one of scalars, is the records only in an envelope that holds nothing else.
  if (tables.length === 0) return lists.filter((array) => isEnvelope(array) && array.values === ownValues).slice(0, 1)

  const top = tables.filter(({ parent }) => parent === undefined)
  const inner = heaviestSiblings(tables.filter(({ parent }) => parent !== undefined))
  const innerHoldsMost = 2 * weightOf(inner) > values - responseValues
  if (top.length === 0) return innerHoldsMost || inner.some(isEnvelope) ? inner : []
  if (innerHoldsMost && !top.some(isEnvelope)) return [...top, ...inner]
  return top.length > 1 || isEnvelope(top[0]) || top[0].values >= ownValues ? top : []
}

function heaviestSiblings(arrays: OuterList[]): OuterList[] {
  const weights = new Map<string | undefined, number>()
  for (const { parent, values } of arrays) weights.set(parent, (weights.get(parent) ?? 0) + values)
  const [heaviest] = [...weights].sort((a, b) => b[1] - a[1])
  return arrays.filter(({ parent }) => parent === heaviest[0])
}
