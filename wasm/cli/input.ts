// Turns a command's INPUT, of whatever kind, into a scenario.
import { existsSync, readdirSync } from "node:fs";
import { dirname, join, resolve, win32 } from "node:path";
import { BuggyError, checkScenario, type Engine, type Scenario } from "../package/index.ts";
import { type DecodedLink, decodeLink, parseScenario } from "../package/link/index.ts";
import { formatOf, type ImportOptions, imageNamedBy, importMap, type NamedFile } from "../package/maps/index.ts";
import { inFile } from "../package/maps/named-file.ts";
import { decodeText } from "../package/text.ts";
import { readFile } from "./files.ts";
import { warn } from "./terminal.ts";

export type Input = Omit<DecodedLink, "warnings">;
export type InputOptions = ImportOptions & Partial<Pick<Scenario, "tickMs" | "maxTicks">>;

function overridden(scenario: Scenario, options: InputOptions): Scenario {
  const { from: start = scenario.start, to: goal = scenario.goal } = options;
  const { tickMs = scenario.tickMs, maxTicks = scenario.maxTicks } = options;
  return checkScenario({ ...scenario, start, goal, tickMs, maxTicks }).scenario;
}

/** Maps get moved, and copied between systems, so an image is also looked for beside its YAML in any letter case. */
function findImage(yamlPath: string, image: string): string {
  const folder = dirname(yamlPath);
  if (existsSync(resolve(folder, image))) return resolve(folder, image);
  const wanted = win32.basename(image).toLowerCase();
  const beside = readdirSync(folder).find((name) => name.toLowerCase() === wanted);
  if (beside) return join(folder, beside);
  throw new BuggyError("input", `${yamlPath}: cannot find its image, ${resolve(folder, image)}`);
}

export async function readMap(engine: Engine, file: NamedFile, options: ImportOptions): Promise<Scenario> {
  const files = [file];
  if (formatOf(file) === "ros") {
    const image = imageNamedBy(file);
    files.push({ name: image, bytes: (await readFile(findImage(file.name, image))).bytes });
  }
  const { scenario, warnings } = importMap(engine, files, options);
  warn(warnings);
  return scenario;
}

function withOverrides({ scenario, warnings, ...link }: DecodedLink, options: InputOptions): Input {
  warn(warnings);
  for (const name of ["threshold", "unknown", "downsample", "inflate"] as const) {
    if (options[name] !== undefined) throw new BuggyError("input", `--${name} is for maps, and this is a scenario`);
  }
  return { ...link, scenario: overridden(scenario, options) };
}

export async function inputFromFile(engine: Engine, file: NamedFile, options: InputOptions): Promise<Input> {
  const format = formatOf(file);
  if (format === "scenario") {
    return withOverrides({ ...inFile(file, () => parseScenario(file.bytes)), params: {} }, options);
  }
  if (format === "link") {
    const link = inFile(file, () => decodeLink(decodeText(file.bytes).text));
    return withOverrides(link, options);
  }
  const scenario = await readMap(engine, file, options);
  if (options.from && options.to) return { scenario: overridden(scenario, options), params: {} };
  const example = `--from ${scenario.start} --to ${scenario.goal}`;
  const size = scenario.grid.dimensions.join("×");
  throw new BuggyError("input", `a map needs --from and --to; this one has ${size} cells, so try ${example}`);
}

export async function readInput(engine: Engine, input: string, options: InputOptions): Promise<Input> {
  const isLink = /^https?:|(^|[#&])s=/.test(input) && !existsSync(input);
  return isLink ? withOverrides(decodeLink(input), options) : inputFromFile(engine, await readFile(input), options);
}
