// Options that several commands share, and the parsers of their values.
import { type Command, InvalidArgumentError, Option } from "commander";
import { BACKENDS, type Cell, type RunOptions, WARM_STARTS } from "../package/index.ts";

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER) {
  const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
  return (text: string): number => {
    const value = Number(text);
    if (/^\d+$/.test(text.trim()) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Expected a whole number ${range}.`);
  };
}

function decimal(text: string): number {
  if (text.trim() !== "" && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("Expected a number, such as 0.5.");
}

/** Also takes a cell as the output writes it: `[3, 4]`. */
function cell(text: string): Cell {
  const parts = text.replace(/^\s*[[(]|[\])]\s*$/g, "").split(",");
  if (parts.every((part) => /^-?\d{1,15}$/.test(part.trim()))) return parts.map(Number);
  throw new InvalidArgumentError("Expected whole numbers with commas between them, such as 3,4.");
}

export function withInput(command: Command): Command {
  return command
    .argument("<input>", "a scenario file, a link, - for standard input, or a map (.map .yaml .pgm .png .csv .txt)")
    .option("--tick-ms <ms>", "the solver's time limit in one tick; overrides tickMs", decimal)
    .option("--max-ticks <tick>", "the last tick that is run; overrides maxTicks", wholeNumber(0))
    .optionsGroup("Maps:")
    .option("--from <x,y>", "the start cell; a map needs it, and it overrides a scenario's", cell)
    .option("--to <x,y>", "the goal cell, likewise", cell)
    .option("--threshold <level>", "in a bare image, darker pixels are blocked; 0 to 1 (default: 0.5)", decimal)
    .addOption(new Option("--unknown <as>", "what unknown space is (default: blocked)").choices(["blocked", "free"]))
    .option("--downsample <factor>", "make one cell of each factor × factor pixels", wholeNumber(1))
    .option("--inflate <radius>", "grow obstacles by this much: metres in a ROS map, otherwise pixels", decimal)
    .optionsGroup("Options:");
}

export function backendOption(): Option {
  return new Option("--backend <name>", "what solves the model").choices(BACKENDS);
}

export function withPlanning(command: Command): Command {
  return command
    .optionsGroup("Planning:")
    .addOption(backendOption())
    .addOption(new Option("--warm-start <name>", "what one tick's solve keeps from the last").choices(WARM_STARTS))
    .option("--coarsen <factor>", "plan on blocks of this many cells a side", wholeNumber(1))
    .option("--smooth", "add a smoothed line to each frame")
    .option("--verify", "check each frame's claim apart from the solver")
    .optionsGroup("Options:");
}

/** The planning options that were given, and no others, so that the scenario's own settings stand for the rest. */
export function planningOptions({ backend, warmStart, coarsen, smooth, verify }: RunOptions): RunOptions {
  const options = Object.entries({ backend, warmStart, coarsen, smooth, verify });
  return Object.fromEntries(options.filter(([, value]) => value !== undefined));
}
