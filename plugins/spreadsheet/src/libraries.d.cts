export function loadFflate(): typeof import('fflate')
export function loadSheetJS(): typeof import('@e965/xlsx')
