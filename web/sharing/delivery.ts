/** What differs between the page as a site and as one file. */
export interface Delivery {
  compileWasm(): Promise<WebAssembly.Module>;
  spawnWorker(): Worker;
  licencesUrl(): string;
  /** The text of the one-file page, for `fillPage`. */
  blankPage(): Promise<string>;
  /** The fragment to open on where the address has none. */
  opening?: string;
}

/** Set before anything is rendered. */
export let delivery: Delivery;

export function setDelivery(chosen: Delivery): void {
  delivery = chosen;
}

/** Whether the page's address means something on this computer alone. */
export function isLocalAddress(): boolean {
  const LOOPBACK = /^(127(\.\d+){3}|0\.0\.0\.0|\[::1?\]|(.+\.)?localhost\.?)$/;
  return !location.protocol.startsWith("http") || LOOPBACK.test(location.hostname);
}
