const BAR_WIDTH = 24;
const REDRAW_MILLISECONDS = 100;

let isShown = false;

/** Returns a function to call after each step. Its bar shows only on a terminal, once the work has taken a moment. */
export function trackProgress(total: number): () => void {
  let done = 0;
  let drawnAt = performance.now();
  return () => {
    if (++done === total) {
      clearProgress();
    } else if (process.stderr.isTTY && performance.now() - drawnAt >= REDRAW_MILLISECONDS) {
      const bar = "█".repeat((BAR_WIDTH * done) / total).padEnd(BAR_WIDTH, "░");
      process.stderr.write(`\r${bar} ${done}/${total}`);
      drawnAt = performance.now();
      isShown = true;
    }
  };
}

/** Frees the line for other output. The next step draws the bar again. */
export function clearProgress(): void {
  if (isShown) process.stderr.write("\r\x1b[K");
  isShown = false;
}
