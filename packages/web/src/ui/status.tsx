import { useEffect, useState } from 'preact/hooks'
import { activity, stopWork } from '../engine/engine'
import { createStore } from '../engine/store'

const TOAST_MS = 4000
/** Shorter work shows no progress, which would only flash. */
const PATIENCE_MS = 200
const message = createStore({ text: '', isShown: false })

/** Tells everyone. */
export const say = (text: string): void => message.set({ text, isShown: true })

/** Tells a screen reader what others see on the page. */
export const announce = (text: string): void => message.set({ text, isShown: false })

export function Status() {
  const current = message.use()
  useEffect(() => {
    const timer = current.isShown ? setTimeout(() => announce(''), TOAST_MS) : undefined
    return () => clearTimeout(timer)
  }, [current])
  return (
    <div class="floating">
      <Progress />
      <p role="status" class={current.isShown ? 'toast' : 'unseen'}>
        {current.text}
      </p>
    </div>
  )
}

function Progress() {
  const { busy, progress } = activity.use()
  const [isSlow, setSlow] = useState(false)
  useEffect(() => {
    const timer = setTimeout(() => setSlow(busy), busy ? PATIENCE_MS : 0)
    return () => clearTimeout(timer)
  }, [busy])
  if (!busy || !isSlow) return null
  return (
    <div class="working">
      Working…
      {progress ? <progress key="known" aria-label="Progress" value={progress} /> : <progress aria-label="Progress" />}
      <button type="button" onClick={stopWork}>
        Stop
      </button>
    </div>
  )
}
