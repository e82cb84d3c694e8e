// Safari before 16.4 has these only under its own prefix.
const page = document as Document & { webkitFullscreenElement?: Element | null; webkitExitFullscreen?(): void };
const root = page.documentElement as HTMLElement & { webkitRequestFullscreen?(): void };

const isFull = () => Boolean(page.fullscreenElement ?? page.webkitFullscreenElement);

/**
 * Asks for the whole screen, and returns a function that gives it back. `onLeave` hears if the user leaves it first.
 * Where it cannot be had, as in some iframes and on iPhones, the window has to do.
 */
export function fillScreen(onLeave: () => void): () => void {
  const listening = new AbortController();
  for (const type of ["fullscreenchange", "webkitfullscreenchange"]) {
    page.addEventListener(type, () => isFull() || onLeave(), { signal: listening.signal });
  }
  if (root.requestFullscreen) root.requestFullscreen().catch(() => {});
  else root.webkitRequestFullscreen?.();
  return () => {
    listening.abort();
    if (isFull()) void (page.exitFullscreen ?? page.webkitExitFullscreen).call(page);
  };
}
