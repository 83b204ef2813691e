// The program that `sheetlift/server` starts for each of its workers.
import { work } from '../packages/server/src/worker'

work()
