// The lab's results, read in the order in which wasm/exports/lab.c writes them.
import { cellIndex } from "./cells.ts";
import { type Core, Handle } from "./core.ts";
import { readFrame, readModel, readRoute } from "./decode.ts";
import { checkCount, enumValue, scenarioRequest } from "./encode.ts";
import { fleetLab } from "./lab-fleet.ts";
import { geometryLab } from "./lab-geometry.ts";
import { rowsLab } from "./lab-rows.ts";
import { type Lab, LP_STARTS, NODE_FATES, type PivotVariable, PRUNINGS } from "./lab-types.ts";
import {
  readCertificate,
  readFlows,
  readParts,
  readRelaxation,
  readSubmatrix,
  readWitness,
  TIME_LIMIT_MS,
  writeIndices,
} from "./lab-values.ts";
import { MODEL_FORMATS, SIDES, type Sides } from "./model.ts";
import { STATUSES } from "./run.ts";
import type { Scenario } from "./scenario-schema.ts";
import { Request, type Response } from "./wire.ts";

function writeChoice(request: Request, field: string, indices?: number[]): Request {
  return writeIndices(request.number(!!indices), field, indices ?? []);
}

function readVariable(response: Response): PivotVariable | null {
  const variable = { tail: response.number(), head: response.number() };
  return variable.tail < 0 ? null : variable;
}

export function openLab(core: Core, scenario: Scenario, tick: number): Lab {
  const created = core.call("lab_create", scenarioRequest(scenario).number(checkCount("tick", tick)));
  const handle = new Handle(core, "lab", created.number());
  const frame = readFrame(created, scenario);
  const onModel = (verb: string, sides: Sides = "full", request?: Request, ...values: number[]) =>
    handle.call(verb, request, enumValue("sides", SIDES, sides), ...values);

  return {
    frame,
    ...geometryLab(handle),
    ...fleetLab(handle),
    ...rowsLab(handle),
    model: (sides) => readModel(onModel("model", sides)),

    names(sides) {
      const response = onModel("names", sides);
      return { rows: response.list(() => response.text()), columns: response.list(() => response.text()) };
    },

    modelText: (format, sides) =>
      onModel("text", sides, new Request().number(enumValue("format", MODEL_FORMATS, format))).text(),

    solveFlow({ start = "tree", timeLimitMs = TIME_LIMIT_MS } = {}) {
      const response = handle.call("solve_flow", undefined, enumValue("start", LP_STARTS, start), timeLimitMs);
      const solution = {
        ...readRoute(response),
        values: response.doubles(),
        reducedCosts: response.doubles(),
        basic: response.int32s(),
        duals: response.doubles(),
        reachesGoal: response.int32s(),
        pivots: response.number(),
        solveMs: response.number(),
      };
      const certificate = readCertificate(response);
      return {
        ...solution,
        certificate: solution.cost === null ? null : certificate,
        cut: solution.status === "infeasible" ? response.int32s() : null,
      };
    },

    tracePivots(start) {
      const response = handle.call("trace_pivots", undefined, enumValue("start", LP_STARTS, start));
      return {
        status: STATUSES[response.number()],
        steps: response.list(() => ({
          entering: readVariable(response),
          leaving: readVariable(response),
          objective: response.number(),
          infeasibility: response.number(),
          arcs: response.list(() => ({
            tail: response.number(),
            head: response.number(),
            value: response.number(),
            basic: response.boolean(),
          })),
        })),
      };
    },

    submatrix: (rows, columns, sides) =>
      readSubmatrix(
        onModel("submatrix", sides, writeChoice(writeChoice(new Request(), "rows", rows), "columns", columns)),
      ),

    randomSubmatrix({ size, seed, rows, columns, sides }) {
      const request = new Request().number(checkCount("size", size)).number(checkCount("seed", seed));
      return readSubmatrix(
        onModel("random_submatrix", sides, writeChoice(writeChoice(request, "rows", rows), "columns", columns)),
      );
    },

    findViolation({ near = cellIndex(scenario.grid.dimensions, frame.cell), sides } = {}) {
      return readWitness(onModel("violation", sides, new Request().number(checkCount("near", near))));
    },

    relax: ({ sides, timeLimitMs = TIME_LIMIT_MS } = {}) =>
      readRelaxation(onModel("relax", sides, undefined, timeLimitMs)),

    branchAndBound({ sides, timeLimitMs = TIME_LIMIT_MS } = {}) {
      const response = onModel("branch_and_bound", sides, undefined, timeLimitMs);
      const { routes, loops } = readParts(response);
      return {
        status: STATUSES[response.number()],
        cost: response.optional(),
        bound: response.optional(),
        route: routes[0]?.cells ?? new Int32Array(0),
        loops: loops.map((loop) => loop.cells),
        nodeCount: response.number(),
        nodes: response.list(() => ({
          parent: response.number(),
          column: response.number(),
          up: response.boolean(),
          bound: response.number(),
          fate: NODE_FATES[response.number()],
          order: response.number(),
          pruning: PRUNINGS[response.number() - 1] ?? null,
          flow: readFlows(response),
        })),
        progress: response.list(() => ({
          order: response.number(),
          ms: response.number(),
          bound: response.number(),
          incumbent: response.optional(),
        })),
        pivots: response.number(),
        solveMs: response.number(),
      };
    },

    dispose: () => handle.dispose(),
  };
}
