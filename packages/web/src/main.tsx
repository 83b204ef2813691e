import { render } from 'preact'
import { App } from './app'
import './styles/base.css'
import './styles/layout.css'
import './styles/grid.css'
import './styles/import.css'
import './styles/review.css'

render(<App />, document.getElementById('app') as HTMLElement)
