/** Where a browser refuses localStorage, or has it full, what is kept lasts as long as the tab. */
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
