export function loadPostalMime(): typeof import('postal-mime')
