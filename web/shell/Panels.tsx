import { computed } from "@preact/signals";
import { plannerIsUp, runError } from "../state/run.ts";
import { openPanel, type PanelId } from "../state/store.ts";
import { type Group, offeredGroups, PARTS, shownPanel } from "./panel-list.ts";

/** The panel that was open last in each group, by the group's name. */
const lastOpened = new Map<string, PanelId>();
/** Panels wait for the planner, so that they do not compete with it for the network. */
const mapIsUp = computed(() => plannerIsUp.value || runError.value !== null);

function Tabs({ label, class: className, tabs }: { label: string; class: string; tabs: Group[] }) {
  return (
    <nav class={className} aria-label={label}>
      {tabs.map(({ label, panels }) => {
        const open = panels.includes(shownPanel.value);
        const choose = () => openPanel(panels.find((id) => id === lastOpened.get(label)) ?? panels[0]);
        return (
          <button key={label} type="button" aria-current={open} onClick={() => open || choose()}>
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
  const groups = offeredGroups.value;
  const group = groups.find(({ panels }) => panels.includes(panel)) ?? groups[0];
  const siblings = group.panels.map((id) => ({ label: PARTS[id].label, panels: [id] }));
  lastOpened.set(group.label, panel);
  return (
    <div class="panels">
      <Tabs label="Panels" class="tabs" tabs={groups} />
      {siblings.length > 1 && <Tabs label={group.label} class="subtabs" tabs={siblings} />}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and the keyboard must be able to scroll it */}
      <section key={panel} class="panel-body" data-panel={panel} aria-label={label} tabIndex={0}>
        {mapIsUp.value ? <Part /> : <p class="muted loading">Loading…</p>}
      </section>
    </div>
  );
}
