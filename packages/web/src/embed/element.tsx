import { messageOf } from '@sheetlift/core'
import { type ComponentChild, render } from 'preact'
import base from '../styles/base.css?inline'
import own from '../styles/embed.css?inline'
import grid from '../styles/grid.css?inline'
import steps from '../styles/import.css?inline'
import layout from '../styles/layout.css?inline'
import review from '../styles/review.css?inline'
import { FailureNotice } from '../ui/notices'
import { acceptedCount } from '../worker/import/answers'
import { checkImporterOptions } from './check-options'
import { Dialog } from './dialog'
import { Flow, keyOf } from './flow'
import { Importer } from './importer'
import type { DialogResult, ImporterOptions } from './options'

export const TAG = 'sheetlift-importer'

/** Set on an element before it is shown, this makes it a dialog. It is a shared symbol, as the module may load twice. */
export const ON_CLOSED = Symbol.for('sheetlift.onClosed')

/** In a function, because a server has no `HTMLElement`. */
export function defineElement(): void {
  let styles: CSSStyleSheet | undefined

  class SheetliftImporter extends HTMLElement {
    declare [ON_CLOSED]?: (result: DialogResult) => void
    readonly #shadow = this.attachShadow({ mode: 'open' })
    #given?: ImporterOptions
    #flow?: Flow
    #failure?: string

    constructor() {
      super()
      // A value that was set before the element was defined hides the setter.
      if (!Object.hasOwn(this, 'options')) return
      const { options } = this
      delete (this as { options?: unknown }).options
      this.options = options
    }

    get options(): ImporterOptions | undefined {
      return this.#given
    }

    set options(given: ImporterOptions | undefined) {
      this.#given = given
      this.#failure = undefined
      try {
        // The import is kept while there are no options, since an effect's clean-up may take them away for a moment.
        if (given) this.#take(checkImporterOptions(given))
      } catch (error) {
        this.#failure = messageOf(error)
        console.error(error)
      }
      this.#update()
    }

    connectedCallback(): void {
      this.#update()
    }

    disconnectedCallback(): void {
      // An element that is only moved is back by then.
      queueMicrotask(() => this.#update())
    }

    #take(options: ImporterOptions): void {
      const identity = (each: ImporterOptions) => JSON.stringify([keyOf(each), Boolean(each.resume)])
      if (this.#flow && identity(this.#flow.options) === identity(options)) this.#flow.options = options
      else {
        this.#hide()
        this.#flow = new Flow(options)
      }
    }

    #update(): void {
      const flow = this.#flow
      if (!this.isConnected || !this.#given) this.#hide()
      else if (flow && !this.#failure) {
        flow.isShown = true
        this.#show(viewOf(flow, this[ON_CLOSED]))
      } else {
        this.#hide()
        this.#show(<FailureNotice failure={{ message: `The importer is not set up right. ${this.#failure}` }} />)
      }
    }

    #show(content: ComponentChild): void {
      styles ??= styleSheet()
      if (this.#shadow.adoptedStyleSheets.length === 0) this.#shadow.adoptedStyleSheets = [styles]
      render(
        <div class="root" lang="en">
          {content}
        </div>,
        this.#shadow,
      )
    }

    #hide(): void {
      render(null, this.#shadow)
      if (this.#flow) this.#flow.isShown = false
      this.#flow?.scope.end()
    }
  }

  customElements.define(TAG, SheetliftImporter)
}

/** A constructed sheet needs no `style-src`. */
function styleSheet(): CSSStyleSheet {
  const sheet = new CSSStyleSheet()
  sheet.replaceSync([base, layout, grid, steps, review, own].join(''))
  return sheet
}

function viewOf(flow: Flow, onClosed?: (result: DialogResult) => void): ComponentChild {
  const importer = <Importer flow={flow} options={flow.options} />
  if (!onClosed) return importer
  return (
    <Dialog
      title={`Import ${flow.options.template.name}`}
      mayClose={() => !flow.isAtRisk || flow.mayDiscard()}
      onClosed={() => onClosed(resultOf(flow))}
    >
      {importer}
    </Dialog>
  )
}

function resultOf(flow: Flow): DialogResult {
  const { done, current } = flow.state.get()
  return { accepted: done?.accepted ?? acceptedCount(current?.work.answers), isDone: done !== undefined }
}
