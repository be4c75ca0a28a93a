/**
 * Gives localStorage. If the browser refuses that or it is full, it gives sessionStorage, which
 * lasts as long as the tab.
 */
export function lastingStorage(): Storage {
  const room = 'sashikomi.room';
  try {
    localStorage.setItem(room, '');
    localStorage.removeItem(room);
    return localStorage;
  } catch {
    return sessionStorage;
  }
}
