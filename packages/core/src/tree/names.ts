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

/** `orderID` and `ORDER_ID` are `order`, `id`. */
const lastWord = (name: string): string =>
  localName(name.slice(-LONGEST_NAME))
    .split(/[^\p{L}\d]+|(?<=\p{Ll})(?=\p{Lu})/u)
    .findLast(Boolean)
    ?.toLowerCase() ?? ''

/** Names that say only that their text names something else. Never `type` or `lang`. */
export const isLabelName = (name: string): boolean =>
  /^(?:k|id|tag|label|field|var|nom|nome|nombre|naam|navn|namn|nazwa|наименование|имя)$/.test(plain(name)) ||
  /^(?:name|key)$/.test(lastWord(name))

export const isValueName = (name: string): boolean =>
  /^(?:v|val|text|content|data|значение)$/.test(plain(name)) ||
  /^(?:values?|wert|valeur|valor|valore|waarde)$/.test(lastWord(name))

/** What may stand beside a label and its value, and only describes them. */
export const describesPair = (name: string): boolean =>
  /^(?:id|ид|type|datatype|format|units?|uom|lang|code|label|title|source|ind\d|order|namespace)$/.test(lastWord(name))

export const isIdName = (name: string): boolean =>
  /^(?:id|ид|uuid|guid|key|no|nr|num|number|nummer|numero|ref|reference|code|sku|iban)$/.test(lastWord(name)) ||
  /[A-Z]{2}ID$|[a-z]{3}nummer$/.test(name)

export const isCellName = (name: string): boolean => /^(?:cell|td|c|col|column|field|value|v|f)$/.test(plain(name))

/** An element that is one of a list by its name alone, even where a file has only one. */
export const isItemName = (name: string): boolean =>
  isGenericRecord(name) || /^(?:line|item|row|entry|position|detail|transaction)$/.test(lastWord(name))

const ABOUT_EXPORT = new RegExp(
  [
    'version|generat(?:or|ed)|schema|software|request|response|pagination|cursor|token|elapsed|timestamp|copyright',
    '^(?:total)?(?:count|pages?|results|records|items|hits|entries)$|(?:page|result|record|row|item)s?(?:size|count|index|number)$',
    '^(?:per|next|prev|has|max|start(?!$))(?:page|more|next|results|index|position)?$|^(?:limit|offset|size|total|took)$',
    '^(?:status|success|error|message|severity|ok$|kind$|object$|lang|href$|self$|links?$|encoding$|export)',
  ].join('|'),
)

/** A version, a generator, a count or a page: it says nothing of what the records belong to. */
export const describesExport = (name: string): boolean => ABOUT_EXPORT.test(plain(name))
