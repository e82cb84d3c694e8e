import { computed } from "@preact/signals";
import type { FunctionComponent } from "preact";
import { lazyPart } from "../controls/lazy-part.tsx";
import { openPanel, type PanelId, scenario, view } from "../state/index.ts";
import { hasSurveyed } from "../state/survey.ts";

const PARTS: Record<PanelId, { label: string; Part: FunctionComponent }> = {
  frames: { label: "Frames", Part: lazyPart(() => import("../plots/FrameSheet.tsx")) },
  "3d": { label: "3-D", Part: lazyPart(() => import("../plots/View3d.tsx")) },
  charts: { label: "This run", Part: lazyPart(() => import("../plots/RunCharts.tsx")) },
  compare: { label: "Compare solvers", Part: lazyPart(() => import("../plots/Compare.tsx")) },
  lessons: { label: "Lessons", Part: lazyPart(() => import("../teach/Lessons.tsx")) },
  lp: { label: "See the LP", Part: lazyPart(() => import("../teach/LpPanel.tsx")) },
  tu: { label: "See TU", Part: lazyPart(() => import("../teach/TuPanel.tsx")) },
  break: { label: "Break it", Part: lazyPart(() => import("../teach/BreakPanel.tsx")) },
  world: { label: "World", Part: lazyPart(() => import("../settings/WorldPanel.tsx")) },
  events: { label: "Events", Part: lazyPart(() => import("../settings/EventsPanel.tsx")) },
  constraints: { label: "Constraints", Part: lazyPart(() => import("../settings/ConstraintsPanel.tsx")) },
  solver: { label: "Solver", Part: lazyPart(() => import("../settings/SolverPanel.tsx")) },
  gallery: { label: "Gallery", Part: lazyPart(() => import("../gallery/Gallery.tsx")) },
};

const GROUPS: { label: string; panels: PanelId[] }[] = [
  { label: "Frames", panels: ["frames"] },
  { label: "3-D", panels: ["3d"] },
  { label: "Charts", panels: ["charts", "compare"] },
  { label: "Learn", panels: ["lessons", "lp", "tu", "break"] },
  { label: "Settings", panels: ["world", "events", "constraints", "solver"] },
  { label: "Gallery", panels: ["gallery"] },
];

const is3d = computed(() => scenario.value.grid.dimensions.length === 3);
const shownPanel = computed(() => (view.value.panel === "3d" && !is3d.value ? "frames" : view.value.panel));

function Tabs({ label, class: className, tabs }: { label: string; class: string; tabs: typeof GROUPS }) {
  return (
    <nav class={className} aria-label={label}>
      {tabs.map(({ label, panels }) => {
        const open = panels.includes(shownPanel.value);
        return (
          <button key={label} type="button" aria-current={open} onClick={() => open || openPanel(panels[0])}>
            {label}
          </button>
        );
      })}
    </nav>
  );
}

export function Panels() {
  const panel = shownPanel.value;
  const { label, Part } = PARTS[panel];
  const group = GROUPS.find(({ panels }) => panels.includes(panel)) ?? GROUPS[0];
  const siblings = group.panels.map((id) => ({ label: PARTS[id].label, panels: [id] }));
  return (
    <div class="panels">
      <Tabs label="Panels" class="tabs" tabs={GROUPS.filter(({ panels }) => is3d.value || panels[0] !== "3d")} />
      {siblings.length > 1 && <Tabs label={group.label} class="subtabs" tabs={siblings} />}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and the keyboard must be able to scroll it */}
      <section key={panel} class="panel-body" data-panel={panel} aria-label={label} tabIndex={0}>
        {/* Panels wait for the map, so that they do not compete with it for the network. */}
        {hasSurveyed.value ? <Part /> : <p class="muted loading">Loading…</p>}
      </section>
    </div>
  );
}
