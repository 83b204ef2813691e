import { importCalls } from './import/calls'
import { serve } from './serve'

serve(importCalls)
