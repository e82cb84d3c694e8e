// What several of the lab's requests and results are made of. The other end is wasm/exports/lab_values.c.
import { checkCount, refuse } from "./encode.ts";
import type { ArcFlow, Certificate, FlowPart, Relaxation, Submatrix } from "./lab-types.ts";
import { STATUSES } from "./run.ts";
import type { Request, Response } from "./wire.ts";

export const TIME_LIMIT_MS = 5000;

export function writeIndices(request: Request, field: string, indices: ArrayLike<number>): Request {
  if (!Array.isArray(indices) && !ArrayBuffer.isView(indices)) refuse(field, "a list of indices", indices);
  return request.blob(
    Int32Array.from(indices, (index, i) => Math.min(checkCount(`${field}[${i}]`, index), 2 ** 31 - 1)),
  );
}

export function readFlows(response: Response): ArcFlow[] {
  return response.list(() => ({ tail: response.number(), head: response.number(), amount: response.number() }));
}

export function readPart(response: Response): FlowPart {
  const cells = response.int32s();
  return {
    cells,
    share: response.number(),
    cost: response.number(),
    moves: cells.length - 1,
    energy: response.number(),
  };
}

export function readParts(response: Response): { routes: FlowPart[]; loops: FlowPart[] } {
  const routes: FlowPart[] = [];
  const loops: FlowPart[] = [];
  response.list(() => (response.boolean() ? loops : routes).push(readPart(response)));
  return { routes, loops };
}

export function readRelaxation(response: Response): Relaxation {
  return {
    ...readParts(response),
    status: STATUSES[response.number()],
    cost: response.optional(),
    values: response.doubles(),
    integral: response.boolean(),
    pivots: response.number(),
    solveMs: response.number(),
  };
}

export function readCertificate(response: Response): Certificate {
  return {
    cost: response.number(),
    startDual: response.number(),
    goalDual: response.number(),
    boundTerm: response.number(),
    holds: response.boolean(),
  };
}

export function readSubmatrix(response: Response): Submatrix {
  const rows = [...response.int32s()];
  const columns = [...response.int32s()];
  const entries = rows.map(() => [...response.doubles()]);
  return { rows, columns, entries, determinant: response.number(), exact: response.boolean() };
}

/** A search that found nothing gives a submatrix with no rows. */
export function readWitness(response: Response): Submatrix | null {
  const found = readSubmatrix(response);
  return found.rows.length > 0 ? found : null;
}
