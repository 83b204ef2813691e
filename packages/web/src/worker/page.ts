import { pageCalls } from './calls'
import { serve } from './serve'

serve(pageCalls)
