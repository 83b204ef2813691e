import type { XmlHandler } from '@sheetlift/plugin-xml/syntax'
import { attribute, onElements } from '@sheetlift/zip'
import { numeral } from './numerals'
import type { Styles } from './styles'
import { countValue, isOn, textValue } from './values'

interface Level {
  start: number
  format?: string
  /** Such as `%1.%2)`. */
  pattern?: string
  style?: string
  /** Shows the numbers of the levels above as digits. */
  isLegal?: boolean
  /** It starts again only after an item on one of the first so many levels. */
  restartsAfter?: number
}

/** Lists that share a definition share its counts. */
interface Definition {
  levels: Level[]
  counts: (number | undefined)[]
  /** The style whose list has the levels. */
  styleLink?: string
}

interface List {
  definition?: string
  levels: Level[]
  /** Each applies once, at the list's first item on that level. */
  starts: Map<number, number>
}

const LEVELS = 9
const LONGEST_PATTERN = 255

/** Word stores no automatic number: it counts the paragraphs of each list. */
export class Numbering {
  private readonly definitions = new Map<string | undefined, Definition>()
  private readonly lists = new Map<string | undefined, List>()

  constructor(private readonly styles: Styles) {}

  reader(): XmlHandler {
    let owner: Partial<Definition & List> & { levels: Level[] } = { levels: [] }
    let level: Level = { start: 0 }
    let depth = 0
    return onElements((name, attributes) => {
      if (name === 'lvl' || name === 'lvlOverride') depth = Math.min(countValue(attributes, 'ilvl'), LEVELS)
      if (name === 'abstractNum') {
        const definition: Definition = { levels: [], counts: [] }
        this.definitions.set(attribute(attributes, 'abstractNumId'), definition)
        owner = definition
      } else if (name === 'num') {
        const list: List = { levels: [], starts: new Map() }
        this.lists.set(attribute(attributes, 'numId') ?? '', list)
        owner = list
      } else if (name === 'lvl') owner.levels[depth] = level = { start: 0 }
      else if (name === 'abstractNumId') owner.definition = textValue(attributes)
      else if (name === 'numStyleLink') owner.styleLink = textValue(attributes)
      else if (name === 'startOverride') owner.starts?.set(depth, countValue(attributes))
      else if (name === 'start') level.start = countValue(attributes)
      else if (name === 'numFmt') level.format ??= attribute(attributes, 'format') ?? textValue(attributes)
      else if (name === 'lvlText') level.pattern = textValue(attributes)?.slice(0, LONGEST_PATTERN)
      else if (name === 'pStyle') level.style = textValue(attributes)
      else if (name === 'isLgl') level.isLegal = isOn(attributes)
      else if (name === 'lvlRestart') level.restartsAfter = countValue(attributes)
    })
  }

  /** Counts a paragraph, and gives its label: `2.1`. That is `''` for a bullet, and outside a list. */
  next({ list: id, level: givenDepth, style }: { list?: string; level?: number; style?: string }): string {
    const list = this.lists.get(id ?? this.styles.get(style, 'list'))
    const definition = list && this.definitionOf(list)
    if (!list || !definition) return ''
    const { counts } = definition
    const levelAt = (depth: number): Level | undefined => list.levels[depth] ?? definition.levels[depth]
    const ofStyle = style === undefined ? -1 : definition.levels.findIndex((each) => each?.style === style)
    const depth = givenDepth ?? this.styles.get(style, 'level') ?? Math.max(0, ofStyle)
    const level = levelAt(depth)
    if (!level) return ''

    for (let above = 0; above < depth; above++) counts[above] ??= levelAt(above)?.start
    counts[depth] = list.starts.get(depth) ?? (counts[depth] ?? level.start - 1) + 1
    list.starts.delete(depth)
    for (let below = depth + 1; below < LEVELS; below++) {
      if (depth < (levelAt(below)?.restartsAfter ?? below)) counts[below] = undefined
    }
    if (level.format === 'bullet') return ''
    return (level.pattern ?? '').replace(/%([1-9])/g, (_, place) =>
      numeral(counts[place - 1] ?? 1, level.isLegal ? 'decimal' : levelAt(place - 1)?.format),
    )
  }

  private definitionOf(list: List): Definition | undefined {
    const own = this.definitions.get(list.definition)
    const linked = this.lists.get(this.styles.get(own?.styleLink, 'list'))
    return linked ? this.definitions.get(linked.definition) : own
  }
}
