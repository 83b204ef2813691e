import { detach } from '@sheetlift/core'
import { type Attributes, displayOf } from '../attributes'

/** Of one style sheet, and of the classes kept. What lies beyond is not applied. */
const LONGEST_SHEET = 2_000_000
const MOST_CLASSES = 50_000

const isForPrint = (media = ''): boolean => /\bprint\b/i.test(media) && !/\b(screen|all|not)\b/i.test(media)

/** The classes that the page's `<style>` elements hide. One that any rule may show again hides nothing. */
export class HiddenClasses {
  private readonly hidden = new Set<string>()
  private readonly shown = new Set<string>()
  private sheet?: string

  /** Grows whenever `hides` may answer otherwise than before. */
  get version(): number {
    return this.hidden.size && this.hidden.size + this.shown.size
  }

  hides(attributes: Attributes): boolean {
    if (this.hidden.size === 0) return false
    const classes = attributes.get('class')?.split(/\s+/)
    if (!classes?.some((name) => this.hidden.has(name))) return false
    return !classes.some((name) => this.shown.has(name)) && attributes.display === undefined
  }

  startSheet(attributes: Attributes): void {
    const media = attributes.get('media') ?? ''
    this.sheet = /^\s*$|(^|,)\s*(screen|all)\s*(,|$)/i.test(media) ? '' : undefined
  }

  add(text: string): void {
    if (this.sheet !== undefined && this.sheet.length < LONGEST_SHEET) this.sheet += text
  }

  endSheet(): void {
    const css = this.sheet?.replace(/\/\*[\s\S]*?(\*\/|$)|<!--|-->/g, '') ?? ''
    this.sheet = undefined
    if (!/display/i.test(css)) return
    const blocks: { prelude: string; forPrint: boolean }[] = []
    let start = 0
    for (const { 0: brace, index } of css.matchAll(/[{}]/g)) {
      const text = css.slice(start, index)
      start = index + 1
      if (brace === '{') {
        const prelude = text.slice(text.lastIndexOf(';') + 1).trim()
        blocks.push({ prelude, forPrint: blocks.at(-1)?.forPrint || (prelude[0] === '@' && isForPrint(prelude)) })
        continue
      }
      const block = blocks.pop()
      const display = displayOf(text)
      if (block && display && !block.forPrint) this.addRule(block.prelude, display, blocks.length > 0)
    }
  }

  private addRule(selectors: string, display: string, isConditional: boolean): void {
    for (const selector of selectors.split(',').map((each) => each.trim())) {
      if (this.hidden.size + this.shown.size > MOST_CLASSES) return
      if (display !== 'none') {
        const subject = selector.split(/[\s>+~]/).at(-1) ?? ''
        if (/:(before|after)/.test(subject)) continue
        for (const [name] of subject.matchAll(/(?<=\.)(?:[\w-]|\\.)+/g))
          this.shown.add(detach(name.replaceAll('\\', '')))
      } else if (!isConditional && /^\.[\w-]+$/.test(selector)) this.hidden.add(detach(selector.slice(1)))
    }
  }
}
