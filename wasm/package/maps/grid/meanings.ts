// What each symbol of a grid means: as it was named, or by convention where that leaves no doubt.
import { BuggyError } from "../../errors.ts";
import { quote } from "../../scenario-wording.ts";
import {
  floorsAmong,
  isFloor,
  isFramed,
  isGoal,
  isLikelyWall,
  isMark,
  isStart,
  isUnknown,
  isWall,
} from "./conventions.ts";
import { BLANK, isNumber } from "./table.ts";

export const MEANINGS = ["free", "blocked", "unknown", "start", "goal", "weight"] as const;
export type Meaning = (typeof MEANINGS)[number];

export interface Occurrence {
  /** A space stands for a blank cell too. */
  symbol: string;
  count: number;
  /** Where it first stands in the text, from 1. */
  line: number;
  column: number;
}

export interface GridSymbol extends Occurrence {
  /** Null where it could mean several things. */
  meaning: Meaning | null;
}

type Meanings = Map<string, Meaning | null>;

const MOST_LISTED = 12;

export const isWeight = (symbol: string) => isNumber(symbol) && Number(symbol) >= 1e-9 && Number(symbol) <= 1e9;

/** The sole one of some symbols, in either letter case. */
const ifAlone = (symbols: string[]) =>
  new Set(symbols.map((symbol) => symbol.toLowerCase())).size === 1 ? symbols : [];

function byConvention(symbols: string[], isDrawing: boolean, weights: boolean): Meanings {
  const meanings: Meanings = new Map(symbols.map((symbol) => [symbol, null]));
  const set = (some: string[], meaning: Meaning | null) => {
    for (const symbol of some) meanings.set(symbol, meaning);
  };
  // Among weights a 0 is a wall as often as it is free ground.
  const rest = symbols.filter((symbol) => !(weights && isNumber(symbol)));
  const framed = isFramed(rest);
  const sureWalls = rest.filter((symbol) => isWall(symbol) || (framed && "+-|".includes(symbol)));
  const hasThinWalls = rest.includes("|") && rest.includes("_");
  const walls = sureWalls.length > 0 || hasThinWalls ? sureWalls : ifAlone(rest.filter(isLikelyWall));
  const costs = weights ? symbols.filter(isWeight) : [];
  const floors = [...rest.filter(isFloor), ...costs];
  if (rest.includes(BLANK)) {
    if (floors.every((floor) => isDrawing && floor === ".")) floors.push(BLANK);
  } else if (floors.length === 0 && !hasThinWalls) floors.push(...ifAlone(floorsAmong(rest)));

  set(symbols.filter(isUnknown), "unknown");
  set(floors, "free");
  set(costs, "weight");
  if (weights)
    set(
      ["inf", "infinity"].filter((symbol) => meanings.has(symbol)),
      "blocked",
    );
  // With no floor in sight, one of the supposed walls is likely to be it, as in a grid of costs 1 and 9.
  const lacksFloor = floors.length === 0 && symbols.filter((symbol) => !isMark(symbol)).length > 1;
  set(lacksFloor ? walls.filter((symbol) => symbol === "100") : walls, "blocked");
  return meanings;
}

/** A letter marks an end if it stands once, and no other letter marks the same end. */
function findMarks(found: Occurrence[], named: Map<string, Meaning>, meanings: Meanings): void {
  for (const [end, isEnd] of [
    ["start", isStart],
    ["goal", isGoal],
  ] as const) {
    if ([...named.values()].includes(end)) continue;
    const letters = found.filter(({ symbol, count }) => count === 1 && isEnd(symbol));
    const unnamed = letters.filter(({ symbol }) => !named.has(symbol));
    if (unnamed.length === 1) meanings.set(unnamed[0].symbol, end);
  }
}

/** To call 1 free is to say that 0 is the wall, and to name all the floor is to say that the one other symbol is. */
function drawConsequences(guessed: Meanings, named: Map<string, Meaning>, meanings: Meanings): void {
  const all = [...meanings.keys()];
  for (const [role, opposite] of [
    ["blocked", "free"],
    ["free", "blocked"],
  ] as const) {
    const holdsRole = (symbol: string) => guessed.get(symbol) === role && (isWall(symbol) || isFloor(symbol));
    const isOverturned = all.some((symbol) => holdsRole(symbol) && named.get(symbol) === opposite);
    const isOpen = (symbol: string) =>
      meanings.get(symbol) === null ||
      (isOverturned && meanings.get(symbol) === opposite && guessed.get(symbol) === opposite);
    const open = all.filter((symbol) => !named.has(symbol) && isOpen(symbol));
    const isVacant = ![...meanings.values()].includes(role) && [...named.values()].includes(opposite);
    for (const symbol of open) meanings.set(symbol, isVacant && open.length === 1 ? role : null);
  }
}

export function withMeanings(
  found: Occurrence[],
  named: Map<string, Meaning>,
  isDrawing: boolean,
  weights: boolean,
): GridSymbol[] {
  const guessed = byConvention(
    found.map(({ symbol }) => symbol),
    isDrawing,
    weights,
  );
  const meanings = new Map([...guessed, ...named]);
  findMarks(found, named, meanings);
  if (!weights) drawConsequences(guessed, named, meanings);
  return found.map((occurrence) => ({ ...occurrence, meaning: meanings.get(occurrence.symbol) ?? null }));
}

export const nameOf = (symbol: string) => (symbol === BLANK ? "blank" : quote(symbol));

function listed(items: string[]): string {
  const more = items.length > MOST_LISTED ? ` and ${(items.length - MOST_LISTED).toLocaleString("en")} more` : "";
  return items.slice(0, MOST_LISTED).join(", ") + more;
}

/** What the grid may be, where it is none that naming symbols can open. */
function suspicion(symbols: string[], width: number, height: number): string {
  if (symbols.includes("|") && symbols.includes("_"))
    return ". If _ and | are thin walls between cells, redraw them with +, - and |";
  const isPairs = width <= 3 && height > 2 * width && symbols.filter(isNumber).length > 4;
  return isPairs ? '. If the lines are coordinates, this is no grid: list them as a scenario\'s "cells"' : "";
}

/** Refuses a grid with a symbol that has no meaning, or one that it cannot have. */
export function checkMeanings(symbols: GridSymbol[], width: number, height: number, weights: boolean): void {
  for (const { symbol, count, meaning } of symbols) {
    const isEnd = meaning === "start" || meaning === "goal";
    if (isEnd && (count > 1 || symbols.filter((other) => other.meaning === meaning).length > 1)) {
      throw new BuggyError(
        "input",
        `${nameOf(symbol)} cannot mark the ${meaning}, since more than one cell would be it`,
      );
    }
    if (meaning === "weight" && !isWeight(symbol))
      throw new BuggyError("input", `${nameOf(symbol)} cannot be a weight`);
  }
  const unsure = symbols.filter(({ meaning }) => meaning === null);
  if (unsure.length === 0) return;
  const doubt = `line ${unsure[0].line}, column ${unsure[0].column}: ${listed(unsure.map(({ symbol }) => nameOf(symbol)))} could mean several things`;
  const census = listed(symbols.map(({ symbol, count }) => `${nameOf(symbol)} (${count.toLocaleString("en")})`));
  const advice = `Say which are floor with --free and which are walls with --blocked${weights ? "" : ", or read numbers as terrain with --weights"}`;
  const doubted = suspicion(
    symbols.map(({ symbol }) => symbol),
    width,
    height,
  );
  throw new BuggyError("input", `${doubt}. The grid has ${census}. ${advice}${doubted}`);
}
