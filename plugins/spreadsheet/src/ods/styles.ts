import { LONGEST_FORMAT, type XmlAttributes } from '@sheetlift/plugin-xml/syntax'
import { attribute } from '@sheetlift/zip'
import { GENERAL, type NumberFormat, numberFormat } from '../cells/number-format'

const DATE = numberFormat('yyyy-mm-dd')
const DATE_TIME = numberFormat('yyyy-mm-dd hh:mm:ss')
const TIME = numberFormat('hh:mm:ss')
const DURATION = numberFormat('[hh]:mm:ss')

/** Finds the cell styles that pad with zeros, or show a date or a time, since some writers store those as plain numbers. */
export class OdsStyles {
  private readonly formats = new Map<string | undefined, NumberFormat>()
  private readonly dataStyles = new Map<string | undefined, string>()
  private current?: string

  open(name: string, attributes: XmlAttributes, parent?: string): void {
    if (name === 'date-style' || name === 'time-style') {
      this.current = attribute(attributes, 'name') ?? ''
      const wraps = attribute(attributes, 'truncate-on-overflow') !== 'false'
      this.formats.set(this.current, name === 'date-style' ? DATE : wraps ? TIME : DURATION)
    } else if (name === 'hours' && parent === 'date-style') this.formats.set(this.current, DATE_TIME)
    else if (name === 'number-style') this.current = attribute(attributes, 'name') ?? ''
    else if (name === 'number' && parent === 'number-style') this.addPadding(attributes)
    else if (name === 'style') {
      const dataStyle = attribute(attributes, 'data-style-name')
      if (dataStyle) this.dataStyles.set(attribute(attributes, 'name') ?? '', dataStyle)
    }
  }

  private addPadding(attributes: XmlAttributes): void {
    const digits = Number(attribute(attributes, 'min-integer-digits'))
    const isQuantity =
      attribute(attributes, 'grouping') === 'true' || Number(attribute(attributes, 'decimal-places')) > 0
    if (digits > 1 && digits < LONGEST_FORMAT && !isQuantity)
      this.formats.set(this.current, numberFormat('0'.repeat(digits)))
  }

  formatOf(cellStyle: string | undefined): NumberFormat {
    return this.formats.get(this.dataStyles.get(cellStyle)) ?? GENERAL
  }
}
