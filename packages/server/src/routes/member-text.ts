/**
 * The source of a member of the object that `json` holds, which must be valid.
 * `JSON.parse` has rounded its long numbers and moved its keys, so a converter needs the text.
 */
export function memberText(json: string, name: string): string {
  const marks = /["{}[\],:]/g
  let found = ''
  let depth = 0
  let lastString = ''
  let start: number | undefined
  for (let match = marks.exec(json); match; match = marks.exec(json)) {
    const { 0: mark, index } = match
    if (mark === '"') {
      marks.lastIndex = stringEnd(json, index)
      if (depth === 1) lastString = json.slice(index, marks.lastIndex)
    } else if (mark === '{' || mark === '[') depth++
    else if (mark === ':') {
      if (depth === 1 && JSON.parse(lastString) === name) start = index + 1
    } else {
      if (depth === 1 && start !== undefined) [found, start] = [json.slice(start, index), undefined]
      if (mark !== ',') depth--
    }
  }
  return found.trim()
}

function stringEnd(json: string, opening: number): number {
  let at = opening + 1
  while (json[at] !== '"') at += json[at] === '\\' ? 2 : 1
  return at + 1
}
