import type { Tag } from './tags'

const NONE = Number.MAX_SAFE_INTEGER

/** The elements that are open inside tables. Each question about them takes constant time, however deep they go. */
export class OpenElements {
  length = 0
  /** The outermost hidden element of the current cell, or `NONE`. */
  hiddenAt = NONE
  private readonly tags: Tag[] = []
  private readonly outerSameTag: number[] = []
  /** For each element, the nearest block or table part at or outside it. */
  private readonly nearestBlock: number[] = []
  private readonly nearestTablePart: number[] = []

  get hidden(): boolean {
    return this.hiddenAt < this.length
  }

  /** Whether what hides the content is an element that never shows any, such as `noscript`. */
  get neverShown(): boolean {
    return this.hidden && this.tags[this.hiddenAt].neverShown
  }

  push(tag: Tag, hidden: boolean): void {
    const index = this.length++
    const { isTablePart } = tag
    this.tags[index] = tag
    this.outerSameTag[index] = tag.innermost
    this.nearestBlock[index] = isTablePart || tag.role === 'block' ? index : this.nearestBlock[index - 1]
    this.nearestTablePart[index] = isTablePart ? index : this.nearestTablePart[index - 1]
    tag.innermost = index
    if (hidden && index < this.hiddenAt) this.hiddenAt = index
  }

  /** Closes the element at `index` and all inside it. */
  closeFrom(index: number): void {
    while (this.length > index) {
      const last = --this.length
      this.tags[last].innermost = this.outerSameTag[last]
    }
    if (this.hiddenAt >= index) this.hiddenAt = NONE
  }

  /** Whether the tag is open within the innermost cell. */
  inScope(tag: Tag): boolean {
    return tag.innermost > this.nearestTablePart[this.length - 1]
  }

  /** Whether a block has opened inside the innermost element with this tag. */
  holdsBlock(tag: Tag): boolean {
    return this.nearestBlock[this.length - 1] > tag.innermost
  }

  /** Makes what follows visible, and returns the state for `hiddenAt` to go back to. */
  reveal(): number {
    const { hiddenAt } = this
    this.hiddenAt = NONE
    return hiddenAt
  }
}
