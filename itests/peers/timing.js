const WARM_UP_MS = 3000;
const ROUNDS = 7;

/**
 * The fewest milliseconds that a task takes, once it is warm. What `prepare` returns is handed to it, and is not timed.
 * @template T
 * @param {(prepared: T) => unknown} task
 * @param {() => T} [prepare]
 */
export function time(task, prepare = () => undefined) {
  const once = () => {
    const prepared = prepare();
    const start = performance.now();
    task(prepared);
    return performance.now() - start;
  };
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end;) once();
  return Math.min(...Array.from({ length: ROUNDS }, once));
}
