import { computed } from "@preact/signals";
import { titleOf } from "buggy-planner/look";
import { IconButton } from "../controls/Icon.tsx";
import { lazyPart } from "../controls/lazy-part.tsx";
import icon from "../icon.svg";
import { linkTo } from "../sharing/link-state.ts";
import { ShareMenus } from "../sharing/ShareMenus.tsx";
import { currentState, scenario } from "../state/store.ts";
import { switchTheme, theme } from "../state/theme.ts";
import { helpIsOpen } from "./HelpDialog.tsx";

const ExportMenu = lazyPart(() => import("../plots/ExportMenu.tsx"));

const WHAT_THIS_IS = "At every tick the buggy solves a linear program for its cheapest route to the goal.";

const title = computed(() => titleOf(scenario.value));
const description = computed(() => scenario.value.description?.trim() || WHAT_THIS_IS);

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
        <ShareMenus>
          <ExportMenu />
        </ShareMenus>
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
