/** Runs a long job a slice at a time, with the page's own work in between. Resolves to nothing once it is not wanted. */
export async function inSlices<T>(
  job: Generator<void, T>,
  sliceMs: number,
  isWanted: () => boolean,
): Promise<T | undefined> {
  for (let deadline = performance.now() + sliceMs; isWanted(); ) {
    const result = job.next();
    if (result.done) return result.value;
    if (performance.now() < deadline) continue;

    await new Promise((resolve) => setTimeout(resolve));
    deadline = performance.now() + sliceMs;
  }
  return undefined;
}
