import { render } from 'preact'
import { App } from './app'
import { createEngine } from './engine/engine'
import { createScope, ScopeContext } from './engine/scope'
import './styles/base.css'
import './styles/layout.css'
import './styles/grid.css'
import './styles/import.css'
import './styles/review.css'

render(
  <ScopeContext.Provider value={createScope(createEngine())}>
    <App />
  </ScopeContext.Provider>,
  document.getElementById('app') as HTMLElement,
)
