// HiGHS behind a small HTTP server on the loopback address: POST a sparse model, get a status and values.
import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import loadHighs from "highs";

const highs = await loadHighs();

/**
 * JSON has no infinity, so an open side of a row arrives as null.
 * @param {import("buggy-planner").SparseModel} model
 * @param {number} timeLimitMs
 * @returns {import("buggy-planner").ExternalAnswer}
 */
function solve(model, timeLimitMs) {
  const { modelStatus, variableType } = highs.constants;
  const size = { numCols: model.columnCount, numRows: model.rowCount };
  const problem = highs.createModel({
    ...size,
    colCost: model.cost,
    colLower: new Float64Array(model.columnCount),
    colUpper: model.upper,
    rowLower: Array.from(model.rowLower, (bound) => bound ?? -highs.infinity),
    rowUpper: Array.from(model.rowUpper, (bound) => bound ?? highs.infinity),
    matrix: { ...size, format: "csc", starts: model.columnStart, indices: model.entryRow, values: model.entryValue },
    integrality: Array.from(model.cost, (_, column) =>
      model.integer && column < model.arcCount ? variableType.integer : variableType.continuous,
    ),
  });
  try {
    problem.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0, time_limit: timeLimitMs / 1000 });
    const status = problem.run().modelStatus;
    if (status === modelStatus.optimal) return { status: "optimal", values: [...problem.getSolution().colValue] };
    if (status === modelStatus.timeLimit) return { status: "timeout" };
    // A model with no arcs is "empty" to HiGHS. The buggy is not on the goal, so it has no route.
    if (status === modelStatus.infeasible || status === modelStatus.empty) return { status: "infeasible" };
    throw new Error(`HiGHS ended with status ${status}`);
  } finally {
    problem.dispose();
  }
}

/** Listens on a free port. */
export async function startServer() {
  const server = createServer(async (request, response) => {
    try {
      const { model, timeLimitMs } =
        /** @type {{ model: import("buggy-planner").SparseModel, timeLimitMs: number }} */ (await json(request));
      response.end(JSON.stringify(solve(model, timeLimitMs)));
    } catch (error) {
      response.writeHead(400).end(String(error));
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}/`, close: () => server.close().closeAllConnections() };
}
