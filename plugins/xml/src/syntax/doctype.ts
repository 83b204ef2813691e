import { withLineFeeds } from './line-ends'

export interface Doctype {
  /** The index after it. */
  end: number
  /** An external entity has no text. */
  entities: [name: string, text: string | null][]
  defaults: [element: string, attribute: string, value: string][]
}

const MARK = /["'[\]>]|<!--|<\?|<!ENTITY\s+([^\s"'%>]+)\s+|<!ATTLIST\s+([^\s"'>]+)/g
const CLOSERS: Record<string, string> = { '"': '"', "'": "'", '<!--': '-->', '<?': '?>' }

/** Reads the declarations of the DOCTYPE at `start`. Returns nothing if the text ends first. */
export function readDoctype(text: string, start: number): Doctype | undefined {
  const entities: Doctype['entities'] = []
  const defaults: Doctype['defaults'] = []
  let inSubset = false
  let entity: string | undefined
  let element: string | undefined
  MARK.lastIndex = start
  for (let from = start, found = MARK.exec(text); found; from = MARK.lastIndex, found = MARK.exec(text)) {
    const [mark, entityName, elementName] = found
    if (entityName !== undefined) {
      const hasValue = text[MARK.lastIndex] === '"' || text[MARK.lastIndex] === "'"
      if (hasValue) entity = entityName
      else entities.push([entityName, null])
    } else if (elementName !== undefined) {
      element = elementName
    } else if (mark in CLOSERS) {
      const close = text.indexOf(CLOSERS[mark], MARK.lastIndex)
      if (close < 0) return undefined
      const value = text.slice(MARK.lastIndex, close)
      const attribute = element && attributeBefore(text.slice(from, found.index))
      if (entity !== undefined) entities.push([entity, replacementText(value)])
      else if (element && attribute) defaults.push([element, attribute, value])
      entity = undefined
      MARK.lastIndex = close + CLOSERS[mark].length
    } else if (mark !== '>') {
      inSubset = mark === '['
    } else if (inSubset) {
      element = undefined
    } else {
      return { end: MARK.lastIndex, entities, defaults }
    }
  }
  return undefined
}

/** In an entity's text, `&#38;#60;` is the way to write the reference `&#60;`. */
const replacementText = (value: string): string => withLineFeeds(value).replace(/&#(?:38|x26);(?=#?\w{1,30};)/g, '&')

/** `definitions` ends with `name TYPE`, `name (a|b)` or `name NOTATION (a|b)`, and perhaps `#FIXED`. */
function attributeBefore(definitions: string): string | undefined {
  const words = definitions
    .replace(/\([^()]*\)/g, ' () ')
    .trim()
    .split(/\s+/)
    .filter((word) => word !== '#FIXED' && word !== 'NOTATION')
  return words.at(-2)
}
