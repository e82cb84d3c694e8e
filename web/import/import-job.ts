import { BuggyError, type Engine } from "buggy-planner";
import { Ground } from "buggy-planner/look";
import {
  formatOf,
  type ImportedMap,
  type ImportOptions,
  imageNamedBy,
  importMap,
  type NamedFile,
  type Query,
  readQueries,
} from "buggy-planner/maps";
// biome-ignore lint/style/noRestrictedImports: buggy-planner/maps does not export these yet
import { baseName, checkFileSize } from "../../wasm/package/maps/named-file.ts";
import { defineJob } from "../workers/job.ts";

export interface ImportRequest {
  files: File[];
  options: Omit<ImportOptions, "from" | "to">;
  /** Which of a .scen's queries, from 0. Left out, it is the longest. */
  query?: number;
}

export interface Picture extends Pick<Ground, "columns" | "rows" | "block"> {
  tones: Uint8Array;
}

export interface ChosenQuery extends Query {
  index: number;
  count: number;
}

export interface Preview extends ImportedMap {
  picture: Picture;
  query?: ChosenQuery;
}

/** A file that names another, which is not at hand. */
export interface Missing {
  kind: "image" | "map";
  name: string;
  namedBy: string;
}

export type ImportAnswer = { preview: Preview } | { missing: Missing };

const PICTURE_SIDE = 600;

export default defineJob<ImportRequest, ImportAnswer>(async ({ files, options, query }, { engine }) => {
  const named = await Promise.all(files.map(readFile));
  const ofFormat = (...formats: string[]) => named.filter((file) => formats.includes(formatOf(file)));
  const warnings: string[] = [];

  const [yaml] = ofFormat("ros");
  if (yaml) {
    const name = baseName(imageNamedBy(yaml));
    const images = ofFormat("pgm", "png");
    const hasIt = named.some((file) => file.name.toLowerCase() === name.toLowerCase());
    if (!hasIt && images.length !== 1) return { missing: { kind: "image", name, namedBy: yaml.name } };
    if (!hasIt) {
      // A download is often renamed, as in "map (1).pgm".
      warnings.push(`${yaml.name} names the image ${name}; ${images[0].name} is used in its place`);
      images[0].name = name;
    }
  }

  const [scen, rival] = ofFormat("queries");
  if (rival) throw new BuggyError("input", `expected one list of queries, found ${scen.name} and ${rival.name}`);
  const chosen = scen && chooseQuery(engine, scen, query);
  if (chosen && named.length === 1) {
    return { missing: { kind: "map", name: scen.name.replace(/(\.map)?(\.\w+)?$/i, ".map"), namedBy: scen.name } };
  }

  const imported = chosen ? importQuery(engine, named, options, chosen, scen.name) : importMap(engine, named, options);
  engine.check(imported.scenario);
  const ground = new Ground(engine, imported.scenario, [], PICTURE_SIDE);
  const picture = { columns: ground.columns, rows: ground.rows, block: ground.block, tones: ground.tonesBeforeRun() };
  return { preview: { ...imported, warnings: [...warnings, ...imported.warnings], picture, query: chosen } };
});

async function readFile(file: File): Promise<NamedFile> {
  checkFileSize(file.name, file.size);
  try {
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    throw new BuggyError("input", `${file.name}: it could not be read; it may be a folder, or have changed on disk`);
  }
}

function chooseQuery(engine: Engine, scen: NamedFile, wanted?: number): ChosenQuery {
  let queries: Query[];
  try {
    queries = readQueries(engine, scen.bytes);
  } catch (error) {
    throw error instanceof BuggyError ? new BuggyError(error.code, `${scen.name}: ${error.message}`) : error;
  }
  if (queries.length === 0) throw new BuggyError("input", `${scen.name}: it holds no queries`);
  const longest = queries.reduce((best, { expected }, i) => (expected > queries[best].expected ? i : best), 0);
  const index = Math.min(wanted ?? longest, queries.length - 1);
  return { ...queries[index], index, count: queries.length };
}

function importQuery(
  engine: Engine,
  files: NamedFile[],
  options: ImportRequest["options"],
  query: ChosenQuery,
  scenName: string,
): ImportedMap {
  const whole = importMap(engine, files, { from: [0, 0], to: [0, 0] }).scenario;
  const [wanted, found] = [query.dimensions, whole.grid.dimensions].map((sizes) => sizes.join(" × "));
  if (wanted !== found) {
    const fault = `this query is for a map of ${wanted} cells, but ${whole.name} has ${found}`;
    throw new BuggyError("input", `${scenName}: line ${query.line}: ${fault}`);
  }
  const { downsample = 1, inflate = 0 } = options;
  const [from, to] = [query.start, query.goal].map((cell) => cell.map((value) => Math.floor(value / downsample)));
  const imported = importMap(engine, files, { ...options, from, to });
  const published = downsample === 1 && inflate === 0 ? ` Its published length is ${query.expected}.` : "";
  const description = `Query ${query.index + 1} of ${scenName}.${published}`;
  return { ...imported, scenario: { ...imported.scenario, description } };
}
