import { CharCodes, lowerCased } from './char-codes'

/** What a tag does to a table or to a cell's text. */
const NAMES_BY_ROLE = {
  cell: 'td th',
  row: 'tr',
  section: 'thead tbody tfoot',
  caption: 'caption',
  column: 'col colgroup',
  table: 'table',
  template: 'template',
  block:
    'address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure footer form ' +
    'h1 header hgroup legend li listing main menu nav ol p pre search section summary ul',
  inline:
    'a abbr acronym applet audio b bdi bdo big blink button canvas cite code data datalist del dfn em font i ins kbd ' +
    'label map mark marquee math meter nobr noscript object optgroup option output picture progress q rb rp rt rtc ' +
    'ruby s samp select slot small spacer span strike strong sub sup svg time tt u var video',
  /** Has no content and no end tag. */
  void: 'area base basefont bgsound br embed hr image img input keygen link meta param source track wbr',
  /** Its content is text, up to its own end tag. */
  rawText: 'iframe noembed noframes plaintext script style textarea title xmp',
  /** Changes nothing inside a table. */
  ignored: 'body frame frameset head html',
}
type Role = keyof typeof NAMES_BY_ROLE

const ROLES = new Map(
  Object.entries(NAMES_BY_ROLE).flatMap(([role, names]) => names.split(' ').map((name) => [name, role as Role])),
)
const TABLE_PARTS = new Set<Role>(['cell', 'row', 'section', 'caption', 'column', 'table'])
const NEVER_SHOWN = new Set(['datalist', 'noscript', 'rp', 'desc', 'metadata', 'annotation'])
const SET_APART = new Set(['sup', 'sub', 'del', 's', 'strike'])

export class Tag {
  readonly name: string
  readonly role: Role
  readonly isTablePart: boolean
  readonly neverShown: boolean
  /** Its text is raised, lowered or struck. */
  readonly setApart: boolean
  /** No element has such a name: it is text that was not escaped, such as `<ann@example.com>`. */
  readonly malformed: boolean
  /** Neither HTML's, nor a custom element, nor prefixed. */
  readonly unknown: boolean
  /** The `h` of `h:table`, or `''`. */
  readonly prefix: string
  /** The index of the innermost open element with this tag, or -1. */
  innermost = -1

  constructor(name: string) {
    // A property key is interned: it compares to a literal at once, and keeps no chunk of the file alive.
    this.name = Object.keys({ [name]: true })[0]
    this.role = ROLES.get(name) ?? 'inline'
    this.isTablePart = TABLE_PARTS.has(this.role)
    this.neverShown = NEVER_SHOWN.has(name)
    this.setApart = SET_APART.has(name)
    this.unknown = !ROLES.has(name) && /^[a-z\d]+$/.test(name)
    this.prefix = /^([\w-]+):[a-z]/.exec(this.name)?.[1] ?? ''
    this.malformed = /[<@,=]|:$/.test(name)
  }
}

/** A name of up to five letters packs into a small integer, which spares the hot loop a string. */
const PACKED_LENGTH = 5
const BITS_PER_LETTER = 5
const NOT_PACKED = -1
const LONGEST_NAME = 100
const MOST_DISTINCT_TAGS = 2000

/** One `Tag` for each name in a document, so that tags compare by identity. */
export class TagTable {
  private readonly byName = new Map<string, Tag>()
  /** Dense for names of one or two letters, which are most tags. */
  private readonly byKey: (Tag | undefined)[] = new Array(1 << (2 * BITS_PER_LETTER)).fill(undefined)
  private readonly byLongKey = new Map<number, Tag>()
  private readonly other = new Tag('')

  constructor() {
    for (const name of [...ROLES.keys(), ...NEVER_SHOWN]) this.byName.set(name, new Tag(name))
    // Any heading's end tag closes any heading.
    for (const level of '23456') this.byName.set(`h${level}`, this.named('h1'))
  }

  named(name: string): Tag {
    let tag = this.byName.get(name)
    if (tag) return tag
    if (this.byName.size > MOST_DISTINCT_TAGS || name.length > LONGEST_NAME) return this.other
    tag = new Tag(name)
    this.byName.set(tag.name, tag)
    return tag
  }

  find(text: string, start: number, end: number): Tag {
    const key = packed(text, start, end)
    if (key === NOT_PACKED) return this.named(text.slice(start, end).toLowerCase())
    const isShort = key < this.byKey.length
    const known = isShort ? this.byKey[key] : this.byLongKey.get(key)
    if (known) return known
    const tag = this.named(text.slice(start, end).toLowerCase())
    if (isShort) this.byKey[key] = tag
    else if (tag !== this.other) this.byLongKey.set(key, tag)
    return tag
  }
}

function packed(text: string, start: number, end: number): number {
  if (end - start > PACKED_LENGTH) return NOT_PACKED
  let key = 0
  for (let index = start; index < end; index++) {
    const code = lowerCased(text.charCodeAt(index))
    if (code < CharCodes.LowerA || code > CharCodes.LowerZ) return NOT_PACKED
    key = (key << BITS_PER_LETTER) | (code - CharCodes.LowerA + 1)
  }
  return key
}
