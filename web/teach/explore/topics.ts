// What the Explore panel offers. The ids appear in links, so they must not change.
import type { LAB_FIGURES } from "../figures.tsx";
import EXAMPLES from "./examples.json";

export interface Example {
  scenario: { name: string };
  settings?: Record<string, string>;
}

export interface Topic {
  id: string;
  title: string;
  summary: string;
  figures: (keyof typeof LAB_FIGURES | "deadline")[];
  /** Maps that show its point. A topic with none needs no map. */
  examples: Example[];
}

const on = (...names: (keyof typeof EXAMPLES)[]): Example[] => names.map((name) => ({ scenario: EXAMPLES[name] }));

export const GROUPS: Record<string, Topic[]> = {
  Geometry: [
    {
      id: "polytope",
      title: "The polytope",
      summary: "Routes as corners, and those that a deadline cuts.",
      figures: ["polytope"],
      examples: on("corridors", "forks"),
    },
    {
      id: "hull",
      title: "A price on ticks",
      summary: "Moves against cost, and the Lagrangian bound.",
      figures: ["hull"],
      examples: on("marsh"),
    },
    {
      id: "basis",
      title: "The basis matrix",
      summary: "The determinant that splits the flow.",
      figures: ["deadline", "basis matrix"],
      examples: on("marsh"),
    },
  ],
  Duality: [
    {
      id: "dual",
      title: "Your own duals",
      summary: "Type numbers into cells, and see what they prove.",
      figures: ["typed duals", "dual"],
      examples: on("rock"),
    },
  ],
  "Many buggies": [
    {
      id: "units",
      title: "Supply and demand",
      summary: "A whole fleet as one flow.",
      figures: ["units"],
      examples: on("queue"),
    },
    {
      id: "assignment",
      title: "Assignment",
      summary: "Which buggy should take which goal?",
      figures: ["assignment"],
      examples: on("scattered", "regret"),
    },
    {
      id: "cut",
      title: "Max-flow, min-cut",
      summary: "Why no more can get through.",
      figures: ["min cut"],
      examples: on("doors"),
    },
    {
      id: "doors",
      title: "A door’s dual",
      summary: "The worth of widening it.",
      figures: ["doors"],
      examples: on("queue"),
    },
    {
      id: "paths",
      title: "Augmenting paths",
      summary: "One buggy at a time, with second thoughts.",
      figures: ["augmenting"],
      examples: on("regret"),
    },
  ],
  Formulations: [
    {
      id: "layers",
      title: "A row, or layers",
      summary: "TU belongs to the formulation.",
      figures: ["time layers"],
      examples: on("marsh"),
    },
    {
      id: "goals",
      title: "A goal each",
      summary: "Two commodities, and TU is lost.",
      figures: ["own goals"],
      examples: on("crossing"),
    },
    {
      id: "rows",
      title: "Your own rows",
      summary: "Bound the flow through a region. Is it still whole?",
      figures: ["own rows"],
      examples: [{ scenario: EXAMPLES.waypoint, settings: { own: "into:ge:1:2_3-4_4" } }],
    },
    {
      id: "planes",
      title: "Cutting planes",
      summary: "Rows that remove a detached loop.",
      figures: ["cutting planes"],
      examples: on("waypoint"),
    },
    {
      id: "matrix",
      title: "Is my matrix TU?",
      summary: "A proof by exhaustion, or a witness.",
      figures: ["my matrix"],
      examples: [],
    },
  ],
};
