import type { XmlAttributes } from '@sheetlift/plugin-xml/syntax'
import { attribute } from '@sheetlift/zip'
import { countValue, isOn, textValue } from './values'

/** Follows the fields of a text. Each has a code and then a result, and either may hold more fields. */
export class Fields {
  /** For each open field, whether its code is being read. */
  private open: boolean[] = []
  private codes = 0
  /** A form's check box or list, which has its value in its settings. */
  private control?: { choices: string[]; chosen?: number; byDefault?: number }

  get isInCode(): boolean {
    return this.codes > 0
  }

  /** Returns the value of a form control that ends here. */
  mark(attributes: XmlAttributes): string {
    const type = attribute(attributes, 'fldCharType')
    if (type === 'begin') {
      this.open.push(true)
      this.codes++
      return ''
    }
    if (this.open.pop()) this.codes--
    if (type === 'separate') this.open.push(false)
    const { control } = this
    if (type !== 'end' || !control) return ''
    this.control = undefined
    return control.choices[control.chosen ?? control.byDefault ?? 0] ?? ''
  }

  /** A list's choice may stand in the result too. */
  sawResult(): void {
    this.control = undefined
  }

  setting(name: string, attributes: XmlAttributes, parent: string | undefined): void {
    if (parent === 'ffData' && name === 'checkBox') this.control = { choices: ['☐', '☒'] }
    if (parent === 'ffData' && name === 'ddList') this.control = { choices: [] }
    const { control } = this
    if (!control || parent === 'ffData') return
    const choice = parent === 'checkBox' ? Number(isOn(attributes)) : countValue(attributes)
    if (name === 'listEntry') control.choices.push(textValue(attributes) ?? '')
    else if (name === 'default') control.byDefault = choice
    else if (name === 'checked' || name === 'result') control.chosen = choice
  }

  /** A field that is never closed must not hide the cells after it. */
  reset(): void {
    this.open = []
    this.codes = 0
    this.control = undefined
  }
}
