import type { Draft, Format, ReadContext, ReaderOptions, Source, Steps } from '@sheetlift/core'
import type { Member } from './member'
import type { ArchiveLimits } from './options'

export interface ContainerOptions extends ReaderOptions, ArchiveLimits {
  /** Of the members. */
  format?: string
}

export type ReadMember<Options = ContainerOptions> = (
  source: Source,
  options: Options,
  context: ReadContext,
) => Steps<Draft[]>

/** A format that holds other files. It is handed the reader for them, which in turn knows this format. */
export interface Container<Options extends ContainerOptions = ContainerOptions> extends Omit<Format<Options>, 'read'> {
  read(source: Source, options: Options, context: ReadContext, readMember: ReadMember<Options>): Steps<Draft[]>
}

/** A member, and how its container wants it read. */
export interface Content extends Member {
  /** Read in place of its bytes, where the container knows their encoding. */
  text?: string
  /** For a message's own text, whatever the options say. `detect` goes by content. */
  format?: string
  /** Its sheets are not named after it. */
  keepsNames?: boolean
  /** That it holds no table is not worth a warning. */
  mayBeProse?: boolean
}
