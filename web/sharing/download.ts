/** Offers a file named for the scenario, such as `rockfall-at-tick-5` + `-run.csv`. */
export function download(file: Blob, scenarioName: string | undefined, ending: string): void {
  const words = scenarioName?.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["scenario"];
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: words.join("-").slice(0, 60) + ending }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
