export function loadSheetJS(): typeof import('@e965/xlsx')
