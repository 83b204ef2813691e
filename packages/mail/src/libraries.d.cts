export function loadPostalMime(): typeof import('postal-mime', { with: { 'resolution-mode': 'import' }})
