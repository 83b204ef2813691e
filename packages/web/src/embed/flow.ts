import { messageOf } from '@sheetlift/core'
import { randomId, sessionOf, slugOf } from '@sheetlift/importer/checking'
import { createEngine } from '../engine/engine'
import { createScope } from '../engine/scope'
import { createStore } from '../engine/store'
import { LARGEST_FILE } from '../input/files'
import { fileSize } from '../ui/format'
import { NO_WORK, type Work } from '../views/import/work'
import { type Choices, DETECTED } from '../views/tables/use-workbook'
import { type Answers, acceptedCount } from '../worker/import/answers'
import type { ImportRequest } from '../worker/import/session'
import type { Source } from '../worker/protocol'
import { createRowChecks } from './check-rows'
import type { ImporterOptions, ImportSummary } from './options'
import { storageOf, type Unfinished } from './storage'
import { submitRecords } from './submit'

interface FlowState {
  /** The import that is under way. */
  current?: { importId: string; file: File; source: Source; work: Work }
  /** The one from an earlier visit, until the user has decided on it. */
  stored?: Unfinished | Error | 'loading'
  done?: ImportSummary
  isSubmitting?: boolean
  /** Why a file was not taken. */
  refusal?: string
  /** Why submitting failed. */
  failure?: string
  /** Why the work is not being stored. */
  storageFailure?: string
}

let lastRevision = 0

/** Options with the same key go on with the same import. */
export const keyOf = ({ user = '', template }: ImporterOptions): [string, string] => [String(user), slugOf(template)]

/** One user's way through one template. It is outside the components, so it outlives a remount. */
export class Flow {
  readonly scope = createScope(createEngine(createRowChecks(() => this.options)))
  readonly state = createStore<FlowState>({})
  readonly choices = createStore<Choices>(DETECTED, () => this.save())
  /** Whether the importer is in the page. */
  isShown = true
  private readonly storage: ReturnType<typeof storageOf>

  constructor(public options: ImporterOptions) {
    this.storage = storageOf(...keyOf(options))
    if (!options.resume) return
    this.update({ stored: 'loading' })
    this.store(this.storage.load()).then((stored) => this.update({ stored }))
  }

  /** Whether the user has done more than choose a file. */
  get hasWork(): boolean {
    const work = this.state.get().current?.work
    return Boolean(work && (work.corrections.length > 0 || work.picks.length > 0 || work.answers))
  }

  /** Whether leaving now would lose anything. */
  get isAtRisk(): boolean {
    const { isSubmitting, storageFailure } = this.state.get()
    return Boolean(isSubmitting || (this.hasWork && (!this.options.resume || storageFailure)))
  }

  mayDiscard(): boolean {
    const { current, isSubmitting } = this.state.get()
    const rest = acceptedCount(current?.work.answers) ? ' The rows that were submitted stay imported.' : ''
    return !isSubmitting && (!this.hasWork || confirm(`This import is not finished. Discard it?${rest}`))
  }

  open = (file: File): void => {
    if (file.size > LARGEST_FILE) {
      this.update({
        refusal: `${file.name} is ${fileSize(file.size)}. The largest file that can be imported is 100 MB.`,
      })
    } else if (this.mayDiscard()) {
      // The host's options are stored with the user's, since other options would give the rows other numbers.
      const reading = { ...DETECTED, settings: { ...this.options.reading } }
      this.begin({ importId: randomId(), file, reading, work: NO_WORK })
    }
  }

  begin({ importId, file, reading, work }: Unfinished): void {
    const id = ++lastRevision
    const source = { id, revision: id, blob: file, isText: false, fileName: file.name }
    this.scope.end()
    this.state.set({ current: { importId, file, source, work } })
    this.choices.set({ ...reading, sourceId: id })
  }

  change = (changes: Partial<Work>): Promise<void> => {
    const { current } = this.state.get()
    this.update({ current: current && { ...current, work: { ...current.work, ...changes } } })
    return this.save()
  }

  /** For a check that failed or was stopped, and for rows that the host may take by now. */
  checkAgain = (): void => {
    const { current, isSubmitting } = this.state.get()
    if (!current || isSubmitting) return
    const { answers } = current.work
    this.scope.stopWork()
    this.update({
      current: { ...current, source: { ...current.source, revision: ++lastRevision } },
      failure: undefined,
    })
    this.change({ answers: answers && { ...answers, rejected: [] } })
  }

  async submit(request: ImportRequest): Promise<void> {
    const { current, isSubmitting } = this.state.get()
    if (!current || isSubmitting) return
    const { template, user = null } = this.options
    const session = sessionOf({ importId: current.importId, template, fileName: current.file.name, user })
    this.update({ isSubmitting: true, failure: undefined })
    try {
      for await (const answers of submitRecords(this.scope.call, request, this.options, session)) {
        if (acceptedCount(answers) === answers.total) return await this.finish(answers)
        await this.change({ answers })
        if (!this.isShown) break
      }
    } catch (error) {
      this.update({ failure: `Submitting failed: ${messageOf(error)}` })
      ;(this.options.logger ?? console).error?.(error)
    } finally {
      this.update({ isSubmitting: false })
    }
  }

  async finish(answers: Answers): Promise<void> {
    const accepted = acceptedCount(answers)
    const done = { accepted, skipped: answers.total - accepted }
    await this.reset({ done })
    // What the host throws is its own affair, and no failure of the import.
    queueMicrotask(() => this.options.onDone?.({ ...done }))
  }

  async reset(state: FlowState = {}): Promise<void> {
    this.state.set(state)
    this.scope.end()
    if (this.options.resume) await this.store(this.storage.clear())
  }

  private update(changes: FlowState): void {
    this.state.set({ ...this.state.get(), ...changes })
  }

  private async save(): Promise<void> {
    const { current } = this.state.get()
    if (!current || !this.options.resume) return
    const { importId, file, work } = current
    const { sourceId: _, ...reading } = this.choices.get()
    await this.store(this.storage.save({ importId, file, reading, work }))
  }

  /** The import goes on when the browser refuses to store it. */
  private async store<Result>(operation: Promise<Result>): Promise<Result | undefined> {
    try {
      const result = await operation
      if (this.state.get().storageFailure) this.update({ storageFailure: undefined })
      return result
    } catch (error) {
      this.update({ storageFailure: `This browser cannot keep your work for a later visit. ${messageOf(error)}` })
    }
  }
}
