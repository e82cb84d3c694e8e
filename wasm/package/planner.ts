import type { Cell, PackedCells } from "./cells.ts";
import { type Core, Handle } from "./core.ts";
import { readFrame, readModel, readRoute, readSummary } from "./decode.ts";
import { checkCell, scenarioRequest, writeShapes } from "./encode.ts";
import type { Planner, PlannerOptions, Route } from "./engine-types.ts";
import { BuggyError } from "./errors.ts";
import { askSolver } from "./external.ts";
import type { ExternalSolver } from "./model.ts";
import { type Frame, type PackedFrame, type Summary, unpackFrame } from "./run.ts";
import { checkUpdate } from "./scenario.ts";
import type { Scenario, UpdateInput } from "./scenario-schema.ts";
import { Request, type Response } from "./wire.ts";

const FRAMES_PER_CALL = 128;

export class CorePlanner implements Planner {
  readonly warnings: string[];
  readonly dimensions: number[];
  readonly #scenario: Scenario;
  readonly #handle: Handle;
  #last: { tick: number; path: PackedCells } | undefined;
  #waitingForSolver = false;

  constructor(core: Core, scenario: Scenario, warnings: string[], options: PlannerOptions) {
    const request = scenarioRequest(scenario).number(!!options.live).number(!!options.smooth).number(!!options.verify);
    const response = core.call("planner_create", request);
    this.#handle = new Handle(core, "planner", response.number());
    const setAside = response.text();
    this.warnings = setAside ? [...warnings, setAside] : warnings;
    this.dimensions = [...scenario.grid.dimensions];
    this.#scenario = { ...scenario, grid: { ...scenario.grid, dimensions: this.dimensions } };
  }

  update(input: UpdateInput): string[] {
    const { update, warnings } = checkUpdate(input, this.dimensions.length);
    const request = new Request();
    for (const cell of [update.cell, update.goal]) request.number(!!cell).numbers(cell ?? []);
    this.#handle.call("update", writeShapes(writeShapes(request, update.add), update.remove), this.dimensions.length);
    return warnings;
  }

  #readFrame(response: Response): PackedFrame {
    const frame = readFrame(response, this.#scenario, this.#last?.path);
    this.#last = { tick: frame.tick, path: frame.path };
    return frame;
  }

  #callBetweenSolves(verb: string, ...values: number[]): Response {
    if (this.#waitingForSolver) throw new BuggyError("state", "the last stepWith has not finished yet");
    return this.#handle.call(verb, undefined, ...values);
  }

  stepPacked(): PackedFrame | null {
    const response = this.#callBetweenSolves("step", 1);
    return response.boolean() ? this.#readFrame(response) : null;
  }

  step(): Frame | null {
    const frame = this.stepPacked();
    return frame && unpackFrame(this.dimensions, frame);
  }

  stepToEnd(): PackedFrame[] {
    const frames: PackedFrame[] = [];
    for (let asked = 0; frames.length === asked; asked += FRAMES_PER_CALL) {
      const response = this.#callBetweenSolves("step", FRAMES_PER_CALL);
      while (response.boolean()) frames.push(this.#readFrame(response));
    }
    return frames;
  }

  async stepWith(solver: ExternalSolver): Promise<Frame | null> {
    const asked = this.#callBetweenSolves("ask");
    if (!asked.boolean()) return this.step();
    this.#waitingForSolver = true;
    try {
      const tick = (this.#last?.tick ?? -1) + 1;
      const { status, values } = await askSolver(solver, readModel(asked), tick, this.#scenario.tickMs);
      return unpackFrame(
        this.dimensions,
        this.#readFrame(this.#handle.call("answer", new Request().blob(values), status)),
      );
    } finally {
      this.#waitingForSolver = false;
    }
  }

  route(from: Cell, to: Cell): Route {
    const axes = this.dimensions.length;
    const request = new Request().numbers(checkCell("from", from, axes)).numbers(checkCell("to", to, axes));
    return readRoute(this.#handle.call("route", request, axes));
  }

  summary(): Summary {
    return readSummary(this.#handle.call("summary"));
  }

  dispose(): void {
    this.#handle.dispose();
  }
}
