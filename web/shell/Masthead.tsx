import { computed } from "@preact/signals";
import { useRef, useState } from "preact/hooks";
import { titleOf } from "../../wasm/package/report/wording.ts";
import { Icon, IconButton } from "../controls/Icon.tsx";
import { Menu } from "../controls/Menu.tsx";
import icon from "../icon.svg";
import { openDraft } from "../sharing/address.ts";
import { type Draft, listDrafts } from "../sharing/drafts.ts";
import { openFiles, saveScenarioFile } from "../sharing/files.ts";
import { linkTo } from "../sharing/link-state.ts";
import { copyLink, showEmbedCode } from "../sharing/ShareDialogs.tsx";
import { currentState, loadScenario, scenario } from "../state/store.ts";
import { switchTheme, theme } from "../state/theme.ts";
import { helpIsOpen } from "./HelpDialog.tsx";
import { LazyPart } from "./LazyPart.tsx";
import { revealPanel } from "./reveal.ts";

const EMPTY_MAP = { version: 1, grid: { dimensions: [24, 24] }, start: [1, 1], goal: [22, 22] };
const WHAT_THIS_IS = "At every tick the buggy solves a linear program for its cheapest route to the goal.";

const title = computed(() => titleOf(scenario.value));
const description = computed(() => scenario.value.description?.trim() || WHAT_THIS_IS);

function OpenMenu() {
  const picker = useRef<HTMLInputElement>(null);
  const [drafts, setDrafts] = useState<Draft[]>([]);
  return (
    <>
      <Menu label="Open" onOpen={() => setDrafts(listDrafts())}>
        <button type="button" class="menu-item" onClick={() => picker.current?.click()}>
          A scenario or a map… <small>or drop it here</small>
        </button>
        <button type="button" class="menu-item" onClick={() => loadScenario(EMPTY_MAP)}>
          An empty map
        </button>
        <button type="button" class="menu-item" onClick={() => revealPanel("gallery")}>
          An example from the gallery
        </button>
        {drafts.length > 0 && <h2>Your recent work</h2>}
        {drafts.map((draft) => (
          <button key={draft.key} type="button" class="menu-item" onClick={() => openDraft(draft)}>
            <span class="clipped">{draft.name}</span>
            <small>
              {new Date(draft.savedAt).toLocaleString([], {
                month: "short",
                day: "numeric",
                hour: "numeric",
                minute: "2-digit",
              })}
            </small>
          </button>
        ))}
      </Menu>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          void openFiles([...(currentTarget.files ?? [])]);
          // Otherwise picking the same file again would not count as a change.
          currentTarget.value = "";
        }}
      />
    </>
  );
}

export function Masthead() {
  return (
    <header class="masthead">
      <p class="brand">
        <img src={icon} alt="" width={30} height={30} />
        <span>Buggy Planner</span>
      </p>
      <div class="heading">
        <h1 class="clipped">{title}</h1>
        <p class="muted" title={description}>
          {description}
        </p>
      </div>
      <div class="actions">
        <OpenMenu />
        <Menu label="Save">
          <button type="button" class="menu-item" onClick={saveScenarioFile}>
            Scenario file <small>JSON</small>
          </button>
          <button type="button" class="menu-item" onClick={showEmbedCode}>
            Embed in a page…
          </button>
          <hr />
          <LazyPart file="plots/ExportMenu.tsx" />
        </Menu>
        <button type="button" class="button copy-link" onClick={copyLink}>
          <Icon name="link" /> <span>Copy link</span>
        </button>
        <IconButton icon="theme" label={theme.value === "dark" ? "Light theme" : "Dark theme"} onClick={switchTheme} />
        <IconButton
          icon="help"
          label="Help"
          onClick={() => {
            helpIsOpen.value = true;
          }}
        />
      </div>
    </header>
  );
}

/** In an iframe: the name, and a way out to the whole page with whatever the reader has drawn. */
export function EmbedMasthead() {
  const openWhole = () => {
    const state = currentState.peek();
    const { embed: _, ...settings } = state.view.settings;
    window.open(linkTo({ ...state, view: { ...state.view, settings } }), "_blank", "noopener");
  };
  return (
    <header class="embed-masthead">
      <h1 class="clipped">{title}</h1>
      <button type="button" class="button quiet" onClick={openWhole}>
        Open in Buggy Planner ↗
      </button>
    </header>
  );
}
