const CELL_EDGE = /(?<!\\)\|/
const DASHES = /^:?-+:?$/
const BREAK_OR_BACKTICKS = /<br\s?\/?>|`+/gi

/** The cells of a trimmed line. Its outer pipes are optional. */
export function cellsOf(line: string): string[] {
  const cells = line.split(CELL_EDGE)
  if (cells[0] === '') cells.shift()
  if (cells.at(-1) === '') cells.pop()
  return cells.map(cellText)
}

/** How many columns a line such as `|---|:-:|` marks, or 0 for any other line. */
export function dashedColumns(line: string): number {
  // `- ` starts a list item, and a lone `-` is an empty one.
  if (!/^(?:[|:][-|: \t]|-[-|:])/.test(line)) return 0
  const cells = cellsOf(line)
  return cells.every((cell) => DASHES.test(cell)) ? cells.length : 0
}

function cellText(written: string): string {
  const text = written.trim().replaceAll('\\|', '|')
  return text.includes('<') ? withLineBreaks(text) : text
}

/** In a code span, `<br>` is the text itself. */
function withLineBreaks(text: string): string {
  const lastRun = new Map<string, number>()
  for (const { 0: run, index } of text.matchAll(/`+/g)) lastRun.set(run, index)
  let opener = ''
  return text.replace(BREAK_OR_BACKTICKS, (found: string, index: number) => {
    if (found[0] === '<') return opener ? found : '\n'
    if (found === opener) opener = ''
    else if (!opener && (lastRun.get(found) as number) > index) opener = found
    return found
  })
}
