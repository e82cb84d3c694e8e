// The page's state as a link's fragment, and back: #s=<scenario>&t=<tick>&v=<panel>&<the view's settings>.
import type { Scenario } from "buggy-planner";
import { decodeLink, linkFields } from "buggy-planner/link";
import { engine } from "../state/engine.ts";
import { FIRST_STATE, PANELS, type StudioState } from "../state/store.ts";
import { WorkerClient } from "../workers/client.ts";
import { pack } from "./pack.ts";

/** Firefox takes no address of more than 1,048,576 characters. Other browsers take more. */
export const LONGEST_ADDRESS = 1_048_576;
/** Above this, packing a scenario could take long enough to be felt. */
const MOST_CELLS_PACKED_AT_ONCE = 100_000;

const packed = new WeakMap<Scenario, string>();
const packer = new WorkerClient<Scenario, string>("link");

/** The `#url=…` that a scenario came from. Until it is edited, that is its shortest link. */
export const hostedAt = new WeakMap<Scenario, string>();

/** `#s=…` or `#z=…`, remembered so that scrubbing does not pack the same scenario again. */
export function scenarioHash(scenario: Scenario): string {
  const hash = packed.get(scenario) ?? pack(scenario);
  packed.set(scenario, hash);
  return hash;
}

export function isQuickToPack(scenario: Scenario): boolean {
  return packed.has(scenario) || scenario.grid.dimensions.reduce((a, b) => a * b) <= MOST_CELLS_PACKED_AT_ONCE;
}

export async function packInBackground(scenario: Scenario): Promise<void> {
  const hash = await packer.request(scenario);
  if (hash) packed.set(scenario, hash);
}

/** Unless `opening` is given, the fragment holds the whole scenario. */
export function hashOf({ scenario, tick, view }: StudioState, opening = scenarioHash(scenario)): string {
  const rest = new URLSearchParams({
    ...(tick > 0 && { t: String(tick) }),
    ...(view.panel !== FIRST_STATE.view.panel && { v: view.panel }),
    ...view.settings,
  });
  return [opening, String(rest)].filter(Boolean).join("&");
}

export function linkTo(state: StudioState, opening = hostedAt.get(state.scenario)): string {
  return location.href.split("#")[0] + hashOf(state, opening);
}

export interface Opened {
  state: StudioState;
  warnings: string[];
}

/** A scenario at the tick and in the view that a link's other fields name. */
export function stateOf(scenario: Scenario, fields: Record<string, string>): Opened {
  engine.check(scenario);
  const { t, v = FIRST_STATE.view.panel, ...settings } = fields;
  const panel = PANELS.find((known) => known === v);
  const tick = /^\d+$/.test(t) ? Math.min(Number(t), scenario.maxTicks) : 0;
  return {
    state: { scenario, tick, view: { panel: panel ?? "frames", settings } },
    warnings: panel ? [] : [`The link names a view, "${v}", that this page does not have.`],
  };
}

/** Throws if the link is damaged or its scenario refused. A link may name a view alone, such as `#v=lessons`. */
export function stateIn(link: string): Opened {
  const fields = linkFields(link);
  const has = (...keys: string[]) => keys.some((key) => key in fields);
  if (has("v", "t") && !has("s", "z")) return stateOf(FIRST_STATE.scenario, fields);
  const { scenario, tick = 0, params, warnings } = decodeLink(link);
  const opened = stateOf(scenario, { ...params, t: String(tick) });
  return { ...opened, warnings: [...warnings, ...opened.warnings] };
}
