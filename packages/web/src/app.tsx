import { useLayoutEffect, useState } from 'preact/hooks'
import { InputPanel } from './input/input-panel'
import { useDropAndPaste } from './input/use-drop-and-paste'
import { useInput } from './input/use-input'
import logo from './logo.svg'
import { Status } from './ui/status'
import { VIEWS, type View } from './views'

const viewInAddress = (): View => VIEWS.find(({ id }) => location.hash === `#${id}`) ?? VIEWS[0]

export function App() {
  const input = useInput()
  const isDragging = useDropAndPaste(input)
  const [view, setView] = useState(viewInAddress)
  useLayoutEffect(() => addEventListener('hashchange', () => setView(viewInAddress())), [])

  return (
    <>
      <header class="top">
        <span class="brand">
          <img src={logo} alt="" width={26} height={26} />
          sheetlift
        </span>
        <nav aria-label="Views">
          {VIEWS.map(({ id, label }) => (
            <a key={id} href={`#${id}`} aria-current={id === view.id ? 'page' : undefined}>
              {label}
            </a>
          ))}
        </nav>
        <span class="privacy">Runs in your browser. Nothing is uploaded.</span>
      </header>
      <main class={input.source ? undefined : 'welcome'}>
        <div class={input.source ? 'unseen' : 'hero'}>
          <h1>{view.headline}</h1>
          <p>{view.lead}</p>
        </div>
        <InputPanel input={input} takes={view.takes} samples={view.samples} />
        <view.Component source={input.source} openSaved={input.openSaved} />
        <Status />
        {isDragging && <div class="drop-cover">Drop to open</div>}
      </main>
    </>
  )
}
