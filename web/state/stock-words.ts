// The gallery's names and descriptions tell of what happens in their runs, which any edit may make untrue.
// A user's own words are theirs to keep up.
import type { Scenario } from "buggy-planner";

// The query makes these modules apart from the gallery's, so that the first view carries the words and not the maps.
// It ends in .json because that is how the bundler knows their kind.
const NAMES = Object.values(
  import.meta.glob("../../scenarios/*.json", { eager: true, query: "?words.json", import: "name" }),
);
const DESCRIPTIONS = Object.values(
  import.meta.glob("../../scenarios/*.json", { eager: true, query: "?words.json", import: "description" }),
);

export function withoutStaleWords(before: Scenario, edited: Scenario): Scenario {
  const { name, description, ...rest } = edited;
  const [stockName, stockDescription] = [NAMES.includes(name), DESCRIPTIONS.includes(description)];
  const onlyReworded = Object.entries(rest).every(([key, part]) => part === before[key as keyof Scenario]);
  if (onlyReworded || !(stockName || stockDescription)) return edited;
  return {
    ...edited,
    name: stockName ? `${name} (edited)` : name,
    description: stockDescription ? undefined : description,
  };
}
