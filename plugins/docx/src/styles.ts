import type { XmlHandler } from '@sheetlift/plugin-xml/syntax'
import { attribute, onElements } from '@sheetlift/zip'
import { countValue, isOn, textValue } from './values'

/** What a style says that changes a table's text. */
interface Style {
  basedOn?: string
  isCaption?: boolean
  isHidden?: boolean
  list?: string
  level?: number
}

/** It also ends a chain that loops. */
const LONGEST_CHAIN = 20

export class Styles {
  private readonly byId = new Map<string | undefined, Style>()

  reader(): XmlHandler {
    let style: Style = {}
    return onElements((name, attributes) => {
      if (name === 'style') {
        style = {}
        this.byId.set(attribute(attributes, 'styleId') ?? '', style)
      } else if (name === 'basedOn') style.basedOn = textValue(attributes)
      // A built-in style has its English name in every language.
      else if (name === 'name' && /^(?:table )?caption$/i.test(textValue(attributes) ?? '')) style.isCaption = true
      else if (name === 'vanish') style.isHidden = isOn(attributes)
      else if (name === 'numId') style.list = textValue(attributes)
      else if (name === 'ilvl') style.level = countValue(attributes)
    })
  }

  /** A style's own setting, or else the one that it inherits. */
  get<Name extends keyof Style>(id: string | undefined, name: Name): Style[Name] {
    let style = this.byId.get(id)
    for (let step = 0; style && style[name] === undefined && step < LONGEST_CHAIN; step++) {
      style = this.byId.get(style.basedOn)
    }
    return style?.[name]
  }
}
