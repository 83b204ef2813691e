import { useEffect, useState } from 'preact/hooks'
import { useScope } from '../engine/scope'

const TOAST_MS = 5000
/** Shorter work shows no progress, which would only flash. */
const PATIENCE_MS = 200

export function Status() {
  const { toast, announcement } = useScope()
  const said = toast.use()
  useEffect(() => {
    const timer = setTimeout(() => toast.set(undefined), TOAST_MS)
    return () => clearTimeout(timer)
  }, [said])
  return (
    <div class="floating">
      <Progress />
      <div role="status">{said && <p class="toast">{said.text}</p>}</div>
      <p role="status" class="unseen">
        {announcement.use()}
      </p>
    </div>
  )
}

function Progress() {
  const { activity, stopWork } = useScope()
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
