import { batch } from "@preact/signals";
import { IconButton } from "../controls/Icon.tsx";
import { Toolbar } from "../map/Toolbar.tsx";
import { presentsFigure } from "../state/presenter.ts";
import { openPanel, type PanelId } from "../state/store.ts";
import { offeredGroups, PARTS, shownPanel } from "./panel-list.ts";
import { stopPresenting } from "./presenter.ts";
import { title } from "./Title.tsx";

function showBeside(panel: PanelId | ""): void {
  batch(() => {
    presentsFigure.value = panel !== "";
    if (panel) openPanel(panel);
  });
}

export function PresenterBar() {
  return (
    <header class="presenter-bar">
      <h1 class="clipped">{title}</h1>
      <Toolbar />
      <select
        aria-label="Beside the map"
        value={presentsFigure.value ? shownPanel.value : ""}
        onChange={({ currentTarget }) => showBeside(currentTarget.value as PanelId | "")}
      >
        <option value="">The map alone</option>
        {offeredGroups.value.map(({ label, panels }) => (
          <optgroup key={label} label={label}>
            {panels.map((id) => (
              <option key={id} value={id}>
                {PARTS[id].label}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
      <IconButton icon="close" label="Stop presenting" onClick={stopPresenting} />
    </header>
  );
}
