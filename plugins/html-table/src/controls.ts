import { foldWhiteSpace } from '@sheetlift/core'
import type { Attributes } from './attributes'
import { withLineFeeds } from './cell-text'

const BUTTONS = new Set(['button', 'submit', 'reset'])

interface Option {
  text: string
  label?: string
  selected: boolean
}

/** Whether an `input` shows something that a person entered. */
export function holdsEnteredValue(attributes: Attributes): boolean {
  const controls = new Controls()
  controls.input(attributes)
  return controls.holdsData && !attributes.hide
}

/** What a cell's images and form controls show. It stands in when the cell has no text. */
export class Controls {
  /** Whether anything was added since `take`. */
  used = false
  /** Whether one of the values was entered by a person, and so is data rather than decoration. */
  holdsData = false
  private shown: string[] = []
  private select?: { options: Option[]; multiple: boolean }
  private typed?: string

  image(attributes: Attributes): void {
    this.show(foldWhiteSpace(attributes.get('alt') ?? ''), false)
  }

  input(attributes: Attributes): void {
    const type = attributes.get('type')?.toLowerCase() ?? 'text'
    if (type === 'hidden' || type === 'password') return
    if (type === 'image') this.image(attributes)
    else if (type !== 'checkbox' && type !== 'radio') this.show(attributes.get('value') ?? '', !BUTTONS.has(type))
    else if (attributes.has('checked')) this.show(attributes.get('value') ?? 'on', true)
  }

  startSelect(attributes: Attributes): void {
    this.endControl()
    this.select = { options: [], multiple: attributes.has('multiple') }
    this.used = true
  }

  option(attributes: Attributes): void {
    const selected = attributes.has('selected')
    const options = this.select?.options
    if (!options) return
    // Only the first option and the selected ones can be the value.
    if (options.length > 1 && !options[options.length - 1].selected) options.pop()
    options.push({ text: '', label: attributes.get('label'), selected })
  }

  startTextarea(): void {
    this.endControl()
    this.typed = ''
    this.used = true
  }

  /** Text inside the open `select` or `textarea`. Returns how long its value now is. */
  text(text: string): number {
    if (this.typed !== undefined) {
      this.typed += text
      return this.typed.length
    }
    const option = this.select?.options.at(-1)
    if (option) option.text += text
    return option?.text.length ?? 0
  }

  endControl(): void {
    if (this.typed !== undefined) this.show(withLineFeeds(this.typed), true)
    if (this.select) {
      const { options, multiple } = this.select
      const selected = options.filter((option) => option.selected)
      const chosen = multiple ? selected : selected.length > 0 ? selected.slice(-1) : options.slice(0, 1)
      this.show(chosen.map(({ text, label }) => foldWhiteSpace(label || text)).join(', '), true)
    }
    this.typed = undefined
    this.select = undefined
  }

  /** Returns the values and starts again. */
  take(): string {
    const text = this.shown.join(' ')
    this.shown = []
    this.used = false
    this.holdsData = false
    return text
  }

  private show(value: string, isData: boolean): void {
    if (value.trim() === '') return
    this.shown.push(value.trim())
    this.used = true
    this.holdsData ||= isData
  }
}
