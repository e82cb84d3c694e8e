// Every panel, and the tabs that they are grouped under.
import { computed } from "@preact/signals";
import type { FunctionComponent } from "preact";
import { lazyPart } from "../controls/lazy-part.tsx";
import { type PanelId, scenario, view } from "../state/store.ts";

interface Panel {
  label: string;
  Part: FunctionComponent;
  /** It is offered only on a grid with this many axes. */
  axes?: number;
}

export interface Group {
  label: string;
  panels: PanelId[];
}

export const PARTS: Record<PanelId, Panel> = {
  frames: { label: "Frames", Part: lazyPart(() => import("../plots/FrameSheet.tsx")) },
  "3d": { label: "3-D", axes: 3, Part: lazyPart(() => import("../plots/View3d.tsx")) },
  charts: { label: "This run", Part: lazyPart(() => import("../plots/RunCharts.tsx")) },
  compare: { label: "Compare solvers", Part: lazyPart(() => import("../plots/Compare.tsx")) },
  sight: { label: "Compare sight", Part: lazyPart(() => import("../plots/CompareSight.tsx")) },
  spacetime: { label: "Space-time", axes: 2, Part: lazyPart(() => import("../plots/SpaceTime.tsx")) },
  lessons: { label: "Lessons", Part: lazyPart(() => import("../teach/Lessons.tsx")) },
  lp: { label: "See the LP", Part: lazyPart(() => import("../teach/LpPanel.tsx")) },
  tu: { label: "See TU", Part: lazyPart(() => import("../teach/TuPanel.tsx")) },
  break: { label: "Break it", Part: lazyPart(() => import("../teach/BreakPanel.tsx")) },
  explore: { label: "Explore", Part: lazyPart(() => import("../teach/ExplorePanel.tsx")) },
  world: { label: "World", Part: lazyPart(() => import("../settings/WorldPanel.tsx")) },
  events: { label: "Events", Part: lazyPart(() => import("../settings/EventsPanel.tsx")) },
  buggies: { label: "Buggies", Part: lazyPart(() => import("../settings/BuggiesPanel.tsx")) },
  constraints: { label: "Constraints", Part: lazyPart(() => import("../settings/ConstraintsPanel.tsx")) },
  solver: { label: "Solver", Part: lazyPart(() => import("../settings/SolverPanel.tsx")) },
  gallery: { label: "Gallery", Part: lazyPart(() => import("../gallery/Gallery.tsx")) },
};

const GROUPS: Group[] = [
  { label: "Frames", panels: ["frames"] },
  { label: "3-D", panels: ["3d"] },
  { label: "Charts", panels: ["charts", "compare", "sight", "spacetime"] },
  { label: "Learn", panels: ["lessons", "lp", "tu", "break", "explore"] },
  { label: "Settings", panels: ["world", "events", "buggies", "constraints", "solver"] },
  { label: "Gallery", panels: ["gallery"] },
];

const axes = computed(() => scenario.value.grid.dimensions.length);
const isOffered = (panel: PanelId) => (PARTS[panel].axes ?? axes.value) === axes.value;

export const offeredGroups = computed(() =>
  GROUPS.map(({ label, panels }) => ({ label, panels: panels.filter(isOffered) })).filter(
    ({ panels }) => panels.length,
  ),
);
export const shownPanel = computed(() => (isOffered(view.value.panel) ? view.value.panel : "frames"));
