// The parts of the lessons' player that need no browser.
import { compiled } from "../page/compiled.mjs";

const part = (path) => compiled(`teach/${path}`, /^buggy-planner|\/state\//);

export const { Bench } = await part("lab/bench.ts");
export const { meetsConditions } = await part("lessons/done.ts");
export const { facts } = await part("lessons/facts.ts");
export const { judge, readPrediction } = await part("lessons/prediction.ts");
export const { variantChanges } = await part("lessons/variants.ts");
