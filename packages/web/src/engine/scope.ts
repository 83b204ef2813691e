import { createContext } from 'preact'
import { useContext } from 'preact/hooks'
import type { Engine } from './engine'
import { createStore } from './store'

/** What the components of one page, or of one embedded importer, share. */
export function createScope(engine: Engine) {
  const toast = createStore<{ text: string } | undefined>(undefined)
  const announcement = createStore('')
  return {
    ...engine,
    toast,
    announcement,
    /** Tells everyone. */
    say: (text: string): void => toast.set({ text }),
    /** Tells a screen reader what others see on the page. */
    announce: announcement.set,
  }
}

export type Scope = ReturnType<typeof createScope>

export const ScopeContext = createContext<Scope | undefined>(undefined)

export const useScope = (): Scope => useContext(ScopeContext) as Scope
