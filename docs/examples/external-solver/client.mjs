/**
 * An external solver that posts each model to a server.
 * @param {string} url
 * @returns {import("buggy-planner").ExternalSolver}
 */
export function solverAt(url) {
  return async (model, { timeLimitMs, signal }) => {
    const body = JSON.stringify({ model, timeLimitMs }, (_, value) =>
      ArrayBuffer.isView(value) ? Array.from(/** @type {Float64Array} */ (value)) : value,
    );
    const response = await fetch(url, { method: "POST", body, signal });
    if (!response.ok) throw new Error(`the server answered ${response.status}: ${await response.text()}`);
    return response.json();
  };
}
