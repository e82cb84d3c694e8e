// The lab's experiments on vertices, bases and duals. The other end is wasm/exports/lab_geometry.c.
import type { PackedCells } from "./cells.ts";
import type { Handle } from "./core.ts";
import { enumValue, refuse } from "./encode.ts";
import type { ArcFlow, FlowPart, Relaxation } from "./lab-types.ts";
import { readCertificate, readFlows, readPart, readParts, readRelaxation, TIME_LIMIT_MS } from "./lab-values.ts";
import { SIDES, type Sides } from "./model.ts";
import { Request } from "./wire.ts";

/** A route, or where the deadline cuts the edge between two. */
export interface Corner {
  /** Its flow on each of the polytope's axes. */
  at: number[];
  cost: number;
  moves: number;
  /** Indices into `routes`: the quicker of its mix, and the slower or −1. */
  route: number;
  other: number;
  /** Of `route`. */
  share: number;
  /** Whether it is a corner of what the deadline leaves. */
  inTime: boolean;
}

/** The mixes of the routes that visit no cell twice: the flow polytope, but for its flows with loops. */
export interface Polytope {
  routes: FlowPart[];
  /** False if there are more than 64 routes. The dimension may then be higher. */
  complete: boolean;
  /** −1 with no route. Above 3 the lists below are empty. */
  dimension: number;
  /** The arcs whose flows fix all the others. */
  axes: ArcFlow[];
  /** What a unit along each axis adds to the cost. */
  slopes: number[];
  /** The routes, in their order, and then the deadline's. */
  corners: Corner[];
  /** Those of the whole polytope, and with `inTime` those of what the deadline leaves. */
  edges: { ends: [number, number]; inTime: boolean }[];
  /** The cheapest corner in time, or −1. */
  best: number;
}

/** The trade between moves and cost, and the deadline's Lagrangian bounds. */
export interface Hull {
  /**
   * By rising moves: each route that is cheaper than all quicker ones. One `onHull` ties with the next there at its
   * `price`. It is `chosen` if it is cheapest at the price that was asked. Its `share` is that in an optimum of the
   * deadline's LP relaxation.
   */
  routes: (FlowPart & { onHull: boolean; price: number; chosen: boolean })[];
  /** The cheapest within the deadline, or −1. */
  best: number;
  /** The least of cost + price × (moves − deadline). */
  bound: number | null;
  /** The price at which that bound is highest, and the bound there: the LP relaxation's cost. */
  bestPrice: number | null;
  bestBound: number | null;
}

/** The square system that the relaxation's vertex solves: the basic columns, and the rows whose slack is not basic. */
export interface Basis {
  relaxation: Relaxation;
  /** In the order in which a row or a column with one entry can be struck out. The last `core` of each never can. */
  rows: number[];
  columns: number[];
  core: number;
  /** Its absolute value. Null with no optimum, or a core of more than 600. */
  determinant: number | null;
}

/** What some duals prove: bound = startDual − goalDual + boundTerm, and cost − bound = slack + excess. */
export interface DualBound {
  /** Of `route`, a cheapest one; null where there is none. */
  cost: number | null;
  startDual: number;
  goalDual: number;
  boundTerm: number;
  /** Whether the bound meets the cost. */
  holds: boolean;
  bound: number;
  route: PackedCells;
  /** By column. */
  reducedCosts: Float64Array;
  /** The positive reduced costs on the route, summed. */
  slack: number;
  /** The negative ones off it, as a positive number. */
  excess: number;
}

export interface GeometryLab {
  /** For maps of at most 400 cells. Of the side constraints, this and `hull` heed only the deadline. */
  polytope(): Polytope;
  /** `price` is charged for each tick, and defaults to 0. */
  hull(price?: number): Hull;
  basis(options?: { sides?: Sides; timeLimitMs?: number }): Basis;
  /** One dual for each row of `model("none")`. */
  priceDuals(duals: ArrayLike<number>): DualBound;
}

export function geometryLab(handle: Handle): GeometryLab {
  return {
    polytope() {
      const response = handle.call("polytope");
      return {
        routes: readParts(response).routes,
        complete: response.boolean(),
        dimension: response.number(),
        axes: readFlows(response),
        slopes: [...response.doubles()],
        corners: response.list(() => ({
          at: [...response.doubles()],
          cost: response.number(),
          moves: response.number(),
          route: response.number(),
          other: response.number(),
          share: response.number(),
          inTime: response.boolean(),
        })),
        edges: response.list(() => ({ ends: [response.number(), response.number()], inTime: response.boolean() })),
        best: response.number(),
      };
    },

    hull(price = 0) {
      const response = handle.call("hull", undefined, price);
      return {
        routes: response.list(() => ({
          ...readPart(response),
          onHull: response.boolean(),
          price: response.number(),
          chosen: response.boolean(),
        })),
        best: response.number(),
        bound: response.optional(),
        bestPrice: response.optional(),
        bestBound: response.optional(),
      };
    },

    basis({ sides = "full", timeLimitMs = TIME_LIMIT_MS } = {}) {
      const response = handle.call("basis", undefined, enumValue("sides", SIDES, sides), timeLimitMs);
      return {
        relaxation: readRelaxation(response),
        rows: [...response.int32s()],
        columns: [...response.int32s()],
        core: response.number(),
        determinant: response.optional(),
      };
    },

    priceDuals(duals) {
      if (!Array.isArray(duals) && !ArrayBuffer.isView(duals)) refuse("duals", "a list of numbers", duals);
      const response = handle.call("price_duals", new Request().blob(Float64Array.from(duals)));
      const certificate = readCertificate(response);
      return {
        ...certificate,
        cost: Number.isNaN(certificate.cost) ? null : certificate.cost,
        bound: response.number(),
        route: response.int32s(),
        reducedCosts: response.doubles(),
        slack: response.number(),
        excess: response.number(),
      };
    },
  };
}
