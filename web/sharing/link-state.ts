// The page's state as a link's fragment, and back: #s=<scenario>&t=<tick>&v=<panel>&<the view's settings>.
import type { Scenario } from "buggy-planner";
import { decodeLink, encodeLink } from "buggy-planner/link";
import { engine } from "../state/engine.ts";
import { FIRST_STATE, PANELS, type StudioState } from "../state/store.ts";
import { WorkerClient } from "../workers/client.ts";

/** Above this, packing a scenario could take long enough to be felt. */
const MOST_CELLS_PACKED_AT_ONCE = 100_000;

const packed = new WeakMap<Scenario, string>();
const packer = new WorkerClient<Scenario, string>("link");

/** `#s=…`, remembered so that scrubbing does not pack the same scenario again. */
export function scenarioHash(scenario: Scenario): string {
  const hash = packed.get(scenario) ?? encodeLink(scenario, { base: "" });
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

export function hashOf({ scenario, tick, view }: StudioState): string {
  const rest = new URLSearchParams({
    ...(tick > 0 && { t: String(tick) }),
    ...(view.panel !== FIRST_STATE.view.panel && { v: view.panel }),
    ...view.settings,
  });
  return [scenarioHash(scenario), String(rest)].filter(Boolean).join("&");
}

export function linkTo(state: StudioState): string {
  return location.href.split("#")[0] + hashOf(state);
}

/** Throws if the link is damaged or its scenario refused. A link may name a view alone, such as `#v=lessons`. */
export function stateIn(link: string): { state: StudioState; warnings: string[] } {
  const fields = link.slice(link.indexOf("#") + 1);
  const viewAlone = /(^|&)[vt]=/.test(fields) && !new URLSearchParams(fields).has("s");
  const decoded = decodeLink(viewAlone ? `${scenarioHash(FIRST_STATE.scenario)}&${fields}` : link);
  engine.check(decoded.scenario);
  const { v = FIRST_STATE.view.panel, ...settings } = decoded.params;
  const panel = PANELS.find((known) => known === v);
  return {
    state: {
      scenario: decoded.scenario,
      tick: Math.min(decoded.tick ?? 0, decoded.scenario.maxTicks),
      view: { panel: panel ?? "frames", settings },
    },
    warnings: [...decoded.warnings, ...(panel ? [] : [`The link names a view, "${v}", that this page does not have.`])],
  };
}
