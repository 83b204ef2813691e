import { exceeded, type Message, option, type ReadContext, say } from '@sheetlift/core'
import type { Attributes } from './attributes'
import { CellText, LINE_BREAK } from './cell-text'
import { Controls } from './controls'
import type { OpenElements } from './open-elements'
import { isFootnoteMark, isRaised } from './rules/footnote-marks'
import type { PageSurvey } from './rules/page-survey'
import type { Holding } from './rules/table-look'
import type { Tag, TagTable } from './tags'

/** The tags that have rules of their own inside a cell. */
const NAMES = ['a', 'dd', 'dl', 'dt', 'li', 'listing', 'math', 'ol', 'p', 'pre', 'select', 'svg', 'ul'] as const
type ContentTags = Record<(typeof NAMES)[number], Tag>

export function contentTags(tags: TagTable): ContentTags {
  return Object.fromEntries(NAMES.map((name) => [name, tags.named(name)])) as ContentTags
}

export interface ContentSetting {
  context: ReadContext
  open: OpenElements
  tags: ContentTags
  includeHidden: boolean
  links: boolean
  /** XHTML's `<span/>` has no content. */
  xhtml: boolean
  /** Only under the tidy rules. */
  survey?: PageSurvey
}

/** Inline elements may go unclosed in every paragraph of a long cell, so this is far above the limit on tables. */
const OPEN_ELEMENTS_PER_LEVEL = 100

const CONTROLS = new Set(['input', 'select', 'textarea', 'button'])
/** A cell is a link when this much of its text is in links. */
const LINKED_SHARE = 0.6

/** The "in body" insertion mode, for the cells of one table: follows the markup to know what is visible. */
export class CellContent {
  readonly text: CellText
  links: string[] = []
  /** The index of the cell among the open elements. */
  start = 0
  /** What the cell that was taken last mostly held. */
  held: Holding = 'text'
  private hasControl = false
  /** How long the text was when the open link started, and how much of it is in links. */
  private linkStart = -1
  private linkedLength = 0
  private hasLink = false
  /** The raised element that is open, by its index. */
  private raised?: { at: number; isLink: boolean }
  private readonly controls = new Controls()
  private rawTextHidden = false
  private hasHiddenText = false
  /** One that is never closed is probably a value, such as `<NULL>`. */
  private unclosedUnknownTags = 0

  constructor(
    private readonly setting: ContentSetting,
    readonly warn: (code: string, message: Message) => void,
  ) {
    this.text = new CellText(warn, setting.context)
  }

  hides(attributes: Attributes): boolean {
    const { includeHidden, survey } = this.setting
    if (!attributes.any || includeHidden) return false
    if (attributes.hide) return true
    if (!survey?.classes.hides(attributes)) return false
    survey.tally.add('class-hidden')
    return true
  }

  characters(source: string, start: number, end: number): void {
    const { open, tags } = this.setting
    if (open.hidden) this.hasHiddenText ||= !open.neverShown && /\S/.test(source.slice(start, end))
    else if (open.length === this.start + 1) this.text.add(source, start, end)
    else if (tags.select.innermost > this.start) this.controlText(source.slice(start, end))
    else if (this.inPre()) this.text.addPreformatted(this.text.decode(source.slice(start, end)))
    else this.text.add(source, start, end)
  }

  rawText(tag: Tag | undefined, text: string): void {
    if (this.setting.open.hidden || (tag && this.rawTextHidden)) return
    if (!tag) this.text.addDecoded(text)
    else if (tag.name === 'textarea') this.controlText(text)
    else if (tag.name === 'xmp' || tag.name === 'plaintext') this.text.addPreformatted(text)
  }

  startTag(tag: Tag, attributes: Attributes): void {
    const { open, tags, context, xhtml } = this.setting
    if (tags.select.innermost > this.start && this.startTagInSelect(tag, attributes)) return
    if (tag.role === 'block' || tag.name === 'hr' || tag.name === 'xmp') this.closeBeforeBlock(tag)
    else if (tag === tags.a && open.inScope(tag)) this.endTag(tag)
    const hidden = tag.neverShown || this.hides(attributes)
    if (tag.role === 'rawText') this.rawTextHidden = hidden
    if (!hidden && !open.hidden) {
      this.show(tag, attributes)
      if (this.setting.survey) this.notice(tag, attributes)
    }

    if (tag.role !== 'inline' && tag.role !== 'block') return
    const foreign = tag === tags.svg || tags.svg.innermost > this.start || tags.math.innermost > this.start
    if (attributes.selfClosing && (xhtml || foreign)) return
    if (tag.unknown && !foreign) this.unclosedUnknownTags++
    if (open.length > OPEN_ELEMENTS_PER_LEVEL * context.limits.maxNesting) throw exceeded(context.limits, 'maxNesting')
    open.push(tag, hidden)
  }

  endTag(tag: Tag): void {
    const { open, tags } = this.setting
    if (tag.unknown && this.unclosedUnknownTags > 0) this.unclosedUnknownTags--
    if (tag.role === 'void' || tag.role === 'rawText') {
      if (tag.name === 'textarea') this.controls.endControl()
      else if (tag.name === 'br' || (tag.name === 'xmp' && !this.rawTextHidden)) this.lineBreak()
    } else if (!open.inScope(tag)) {
      // A stray `</p>` makes an empty paragraph.
      if (tag === tags.p) this.lineBreak()
    } else if (tag.role === 'block') {
      const visible = open.hiddenAt > tag.innermost
      open.closeFrom(tag.innermost)
      if (visible) this.text.separate(LINE_BREAK)
    } else if (!open.holdsBlock(tag)) {
      open.closeFrom(tag.innermost)
      if (tag === tags.select) this.controls.endControl()
      else if (tag === tags.a) this.endLink()
      if (this.raised && open.length <= this.raised.at) this.endRaised()
      if (tag.setApart) this.text.markSeam()
    } else if (open.hiddenAt === tag.innermost) {
      // Misnested tags: the block stays open, and no visible value may be lost to the element that ended.
      open.reveal()
    }
  }

  lineBreak(): void {
    if (this.setting.open.hidden) return
    if (this.inPre()) this.text.addPreformatted('\n')
    else this.text.separate(LINE_BREAK)
  }

  /** Returns the cell's value and starts again. */
  take(): string {
    if (this.raised) this.endRaised()
    const text = this.text.take()
    const isLink = this.hasLink && this.linkedLength >= LINKED_SHARE * text.length
    this.held = this.hasControl ? 'control' : isLink ? 'link' : 'text'
    this.hasControl = this.hasLink = false
    this.linkedLength = 0
    const value = this.controls.used ? this.withControls(text) : text
    // Beside visible text, hidden text is a sort key or a tooltip. Alone, it may be the value.
    if (this.hasHiddenText && value === '') {
      this.warn(
        'hidden_content',
        say`A cell is empty because all its text is hidden. Set ${option('includeHidden')} to keep it.`,
      )
    }
    if (this.unclosedUnknownTags > 0) this.warnOfSwallowedText()
    this.hasHiddenText = false
    this.unclosedUnknownTags = 0
    return value
  }

  warnOfSwallowedText(): void {
    const message = 'Text was read as markup and left out. Look for a "<" that is not escaped, or a missing quote.'
    this.warn('malformed_markup', message)
  }

  /** Follows what the tidy rules ask about: links, form controls and raised text. */
  private notice(tag: Tag, attributes: Attributes): void {
    const { open, tags } = this.setting
    if (tag === tags.a) {
      this.linkStart = attributes.has('href') ? this.text.length : -1
      this.hasLink ||= this.linkStart >= 0
      if (this.raised && this.linkStart >= 0) this.raised.isLink = true
    } else if (CONTROLS.has(tag.name)) this.hasControl ||= attributes.get('type')?.toLowerCase() !== 'hidden'
    else if (!this.raised && this.text.length > 0 && isRaised(tag, attributes)) {
      this.raised = { at: open.length, isLink: open.inScope(tags.a) && this.linkStart === this.text.length }
      this.text.startRaised()
    }
    if (this.raised?.isLink) this.text.clearSeam()
  }

  private endLink(): void {
    if (this.linkStart >= 0) this.linkedLength += this.text.length - this.linkStart
    this.linkStart = -1
  }

  private endRaised(): void {
    const isLink = this.raised?.isLink ?? false
    this.raised = undefined
    if (this.text.dropRaised((raised) => isFootnoteMark(raised, isLink)))
      this.setting.survey?.tally.add('footnote-marks')
  }

  private withControls(text: string): string {
    const { controls } = this
    controls.endControl()
    if (text !== '' && controls.holdsData) {
      this.warn('control_left_out', "A form control's value was left out, because its cell also has text.")
    }
    const shown = controls.take()
    return text || shown
  }

  private inPre(): boolean {
    const { pre, listing } = this.setting.tags
    return pre.innermost > this.start || listing.innermost > this.start
  }

  private show(tag: Tag, attributes: Attributes): void {
    if (tag.role === 'block') this.text.separate(LINE_BREAK)
    else if (tag.setApart) this.text.markSeam()
    else if (tag === this.setting.tags.a) {
      const target = this.setting.links ? attributes.get('href')?.trim() : undefined
      if (target) this.links.push(target)
    } else if (tag.name === 'br') this.lineBreak()
    else if (tag.name === 'hr' || tag.name === 'xmp') this.text.separate(LINE_BREAK)
    else if (tag.name === 'img' || tag.name === 'image') this.controls.image(attributes)
    else if (tag.name === 'input') this.controls.input(attributes)
    else if (tag.name === 'select') this.controls.startSelect(attributes)
    else if (tag.name === 'textarea') this.controls.startTextarea()
  }

  /** Whether the tag is dealt with. */
  private startTagInSelect(tag: Tag, attributes: Attributes): boolean {
    const { select } = this.setting.tags
    if (tag.name === 'option' && !this.setting.open.hidden) this.controls.option(attributes)
    if (tag !== select && tag.name !== 'input' && tag.name !== 'textarea') return true
    this.endTag(select)
    return tag === select
  }

  /** The end tags that a block's start tag implies. */
  private closeBeforeBlock(tag: Tag): void {
    const { open, tags } = this.setting
    const { li, ul, ol, dd, dt, dl, p } = tags
    if (tag === li && open.inScope(li) && li.innermost > Math.max(ul.innermost, ol.innermost)) this.endTag(li)
    if (tag === dd || tag === dt) {
      const item = dd.innermost > dt.innermost ? dd : dt
      if (open.inScope(item) && item.innermost > dl.innermost) this.endTag(item)
    }
    if (open.inScope(p)) this.endTag(p)
  }

  private controlText(source: string): void {
    const { limits } = this.setting.context
    if (this.controls.text(this.text.decode(source)) > limits.maxCellLength) throw exceeded(limits, 'maxCellLength')
  }
}
