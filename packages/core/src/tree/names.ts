const IRREGULAR_PLURALS = new Map([
  ['person', 'people'],
  ['child', 'children'],
  ['man', 'men'],
  ['woman', 'women'],
  ['index', 'indices'],
  ['criterion', 'criteria'],
])
const LIST_PREFIX = /^(?:arrayof|listof)/
const LIST_SUFFIX = /(?:list|liste|set|array|collection)$/
const GENERIC_RECORDS = new Set(['row', 'record', 'item', 'entry'])
/** A parent's name is looked at once for each kind of child, so only its end counts. */
const LONGEST_NAME = 100

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1)

/** The `row` of `row12` or `row_12`. */
export const stemOf = (name: string): string | undefined => /^(.{0,99}?[^\d_.-])[_.-]?\d{1,15}$/.exec(name)?.[1]

const plain = (name: string): string => localName(name.slice(-LONGEST_NAME)).toLowerCase().replace(/[-_.]/g, '')

function pluralsOf(word: string): string[] {
  const irregular = IRREGULAR_PLURALS.get(word)
  const regular = [
    `${word}s`,
    `${word}es`,
    word.replace(/y$/, 'ies'),
    word.replace(/fe?$/, 'ves'),
    word.replace(/is$/, 'es'),
  ]
  return [...regular, ...(irregular ? [irregular] : [])].filter((plural) => plural !== word)
}

/** Whether `parent` is by its name a list of `child`: `orders`, `OrderList`, `ArrayOfOrder`, `openOrders`. */
export function isListOf(parent: string, child: string): boolean {
  const list = plain(parent)
  const item = plain(child)
  const stem = list.replace(LIST_PREFIX, '').replace(LIST_SUFFIX, '')
  if (item.length > 1 && pluralsOf(item).some((plural) => (item.length > 2 ? stem.endsWith(plural) : stem === plural)))
    return true
  return stem !== list && stem.endsWith(item)
}

export const isGenericRecord = (name: string): boolean => GENERIC_RECORDS.has(plain(name))

export const isHeaderBlock = (name: string): boolean =>
  /^(?:head|meta|metadata|info|summary|.*(?:header|footer|trailer))$/.test(plain(name))

export function soundsLikeList(name: string): boolean {
  const word = plain(name)
  return LIST_PREFIX.test(word) || LIST_SUFFIX.test(word) || /[^su]s$/.test(word) || word === 'people'
}
