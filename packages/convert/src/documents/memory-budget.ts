import { SheetliftError } from '@sheetlift/core'

/** Bytes of heap, as measured on tables of short cells. */
const COST = { character: 4, tag: 330, attribute: 50, text: 80, node: 1500, writtenCell: 50 }
const MEGABYTE = 2 ** 20
/** Node's own code, and its space for young objects. */
const RESERVED = 80 * MEGABYTE
const BROWSER_HEAP = 4096 * MEGABYTE

/** A document is converted in memory, and a full heap would end the process. This refuses it first. */
export class MemoryBudget {
  private readonly heap =
    globalThis.process?.getBuiltinModule?.('node:v8')?.getHeapStatistics().heap_size_limit ?? BROWSER_HEAP
  private spent = RESERVED

  constructor(text: string) {
    this.spend(text.length * COST.character)
  }

  /** Refuses before the slow work of parsing, where the tags and attributes alone are too many. */
  expectTagsOf(html: string): void {
    const bytes = count(/<[a-z]/gi, html) * COST.tag + count(/=["']/g, html) * COST.attribute
    this.spend(bytes)
    this.spent -= bytes
  }

  spendOnTag(attributes: readonly unknown[] = []): void {
    this.spend(COST.tag + attributes.length * COST.attribute)
  }

  /** For a text beside other content. A tag's cost covers its first. */
  spendOnText(): void {
    this.spend(COST.text)
  }

  /** A node for turndown, which is much heavier than a parsed tag. */
  spendOnNode(): void {
    this.spend(COST.node)
  }

  /** A Markdown row, and the HTML that it becomes. */
  spendOnRow(line: string, cells: number): void {
    this.spend(line.length * COST.character + cells * COST.writtenCell)
  }

  private spend(bytes: number): void {
    this.spent += bytes
    if (this.spent <= this.heap) return
    const problem = `The document needs more than the limit of ${Math.round(this.heap / MEGABYTE)} MB of memory.`
    const advice = 'Split it, raise Node\'s --max-old-space-size, or convert its tables with "sheetlift table".'
    throw new SheetliftError('limit_exceeded', `${problem} ${advice}`)
  }
}

function count(pattern: RegExp, text: string): number {
  let matches = 0
  while (pattern.test(text)) matches++
  return matches
}
