import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/shell.css";
import { render } from "preact";
import { App } from "./shell/App.tsx";
import { startPlanning } from "./state/run.ts";
import { applyTheme } from "./state/theme.ts";

applyTheme();
startPlanning();
render(<App />, document.getElementById("app") as HTMLElement);
