import { type Engine, loadEngine } from "buggy-planner";

/** The page's own thread only looks things up. Whatever plans or solves belongs in a worker. */
type LookUps = Pick<Engine, "limits" | "check" | "rasterize" | "world" | "moverCells">;

/** Set before anything is rendered. */
export let engine: LookUps;

export async function startEngine(): Promise<void> {
  engine = await loadEngine();
}
