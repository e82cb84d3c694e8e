import { PALETTES, type Palette } from "../look/palette.ts";
import { STATUSES } from "../run.ts";
import { FONT_FAMILY } from "./figure.ts";

function variables({ page, surface, border, text, mutedText, plan, newObstacle, status }: Palette): string {
  const colors = { page, surface, border, text, muted: mutedText, accent: plan, replan: newObstacle, ...status };
  return Object.entries(colors)
    .map(([name, color]) => `--${name}: ${color};`)
    .join(" ");
}

/** A subplot's box has a fixed size, so that a printed page needs no second layout. */
export function reportStyle(aspect: number): string {
  const wide = aspect > 2;
  return `:root { color-scheme: light dark; ${variables(PALETTES.light)} --side: ${wide ? 340 : 200}px; }
.key { --key: var(--light); }
@media screen and (prefers-color-scheme: dark) {
  :root { ${variables(PALETTES.dark)} }
  .key { --key: var(--dark); }
}
@media screen and (max-width: 480px) { :root { --side: calc(${wide ? "100vw - 42px" : "50vw - 31px"}); } }
* { box-sizing: border-box; }
body { max-width: 1352px; margin: 0 auto; padding: 28px 16px; background: var(--page); color: var(--text);
  font: 15px/1.5 ${FONT_FAMILY}; font-variant-numeric: tabular-nums; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 26px; line-height: 1.2; }
h2 { margin: 0; font-size: 16px; }
p { max-width: 78ch; margin: 6px 0; }
.description { white-space: pre-line; }
.note, dt, footer { color: var(--muted); font-size: 13px; }
.overview { display: flex; flex-wrap: wrap; gap: 12px 40px; margin: 20px 0; }
dl { display: grid; flex: 0 1 400px; grid-template-columns: auto auto; gap: 12px 24px; align-content: start; margin: 0; }
dd { margin: 0; font-size: 18px; font-weight: 600; }
.overview section { flex: 1 1 340px; min-width: 0; }
#chart { height: 170px; overflow: hidden; }
.bar { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 4px 24px; align-items: baseline;
  padding: 10px 0; background: var(--page); font-size: 13px; }
.bar label { margin-left: auto; white-space: nowrap; }
input { accent-color: var(--accent); vertical-align: -2px; }
.legend { display: flex; flex-wrap: wrap; gap: 2px 14px; margin: 0; padding: 0; list-style: none; }
.key { display: inline-block; width: 12px; height: 12px; margin-right: 5px; vertical-align: middle;
  background: var(--key); print-color-adjust: exact; }
.key.line, .key.dashes { width: 18px; height: 3px; }
.key.dashes { background: repeating-linear-gradient(90deg, var(--key) 0 4px, transparent 0 7px); }
.key.dot, .key.ring { border-radius: 50%; }
.key.ring { width: 9px; height: 9px; border: 2px solid var(--key); background: none; }
.key.diamond { clip-path: polygon(50% 0, 100% 50%, 50% 100%, 0 50%); }
.key.star { width: 14px; height: 14px;
  clip-path: polygon(50% 0, 62% 35%, 98% 35%, 69% 57%, 79% 91%, 50% 70%, 21% 91%, 31% 57%, 2% 35%, 38% 35%); }
.frames { display: flex; flex-wrap: wrap; gap: 10px; }
figure { width: calc(var(--side) + 10px); margin: 0; padding: 4px; border: 1px solid var(--border); border-radius: 8px;
  background: var(--surface); break-inside: avoid; contain: content; }
figure.changed:not(:first-child) { border-color: var(--replan); }
.only-changes figure:not(.changed) { display: none; }
figcaption { display: flex; flex-wrap: wrap; gap: 0 6px; padding: 2px 5px 0; font-size: 12px; }
figcaption b { margin-right: auto; }
figure p { margin: 0 5px 3px; color: var(--muted); font-size: 12px; line-height: 1.3; }
${STATUSES.map((status) => `.${status} { color: var(--${status}); }`).join("\n")}
.map { contain: strict; width: var(--side); height: calc((var(--side) - 10px) / ${Math.max(aspect, 0.6).toFixed(4)} + 10px); }
footer { margin-top: 28px; }
@media print { body { background: none; } .bar { position: static; background: none; } .bar label { display: none; } }
@media (max-width: 480px) { .bar { position: static; } .bar label { margin: 0; } }`;
}
