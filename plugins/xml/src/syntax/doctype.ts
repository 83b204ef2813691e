import type { Entities } from './entities'

const MARK = /["'[\]>]|<!--|<\?|<!ENTITY\s+([^\s"'%>]+)\s+/g
const CLOSERS: Record<string, string> = { '"': '"', "'": "'", '<!--': '-->', '<?': '?>' }

/** Declares the entities of the DOCTYPE at `start`. Returns the index after it, or -1 if the text ends first. */
export function readDoctype(text: string, start: number, entities: Entities): number {
  const declarations: [name: string, text: string | null][] = []
  let inSubset = false
  let entity: string | undefined
  MARK.lastIndex = start
  for (let found = MARK.exec(text); found; found = MARK.exec(text)) {
    const [mark, name] = found
    const closer = name === undefined ? CLOSERS[mark] : undefined
    if (closer) {
      const close = text.indexOf(closer, MARK.lastIndex)
      if (close < 0) return -1
      if (entity !== undefined) declarations.push([entity, text.slice(MARK.lastIndex, close).replace(/\r\n?/g, '\n')])
      entity = undefined
      MARK.lastIndex = close + closer.length
    } else if (name !== undefined) {
      const hasValue = text[MARK.lastIndex] === '"' || text[MARK.lastIndex] === "'"
      if (hasValue) entity = name
      else declarations.push([name, null])
    } else if (mark !== '>') {
      inSubset = mark === '['
    } else if (!inSubset) {
      for (const declaration of declarations) entities.declare(...declaration)
      return MARK.lastIndex
    }
  }
  return -1
}
