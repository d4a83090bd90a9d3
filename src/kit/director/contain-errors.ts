/** Calls the user's code. If that throws, the page hears of it as an uncaught error, and the game loop goes on. */
export function containErrors<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    setTimeout(() => {
      throw error;
    });
    return undefined;
  }
}
