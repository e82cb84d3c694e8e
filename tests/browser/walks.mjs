// For each task of the course: what its figures show at first, how a learner does it, and what they show then.
import { pointAt } from "./learner.mjs";
import { button, chooseTool, drag, enter, goToTick } from "./studio.mjs";

const stroke =
  (...cells) =>
  (page, grid) =>
    drag(page, grid, ...cells);
const press =
  (...names) =>
  async (page) => {
    for (const name of names) await button(page, name).click();
  };
const slide =
  (name, key, times = 1) =>
  async (page) => {
    for (let i = 0; i < times; i++) await page.getByRole("slider", { name }).press(key);
  };
const inspect = (place) => async (page, grid) => {
  await pointAt(page, grid, place);
  await page.mouse.down();
  await page.mouse.up();
};
const withTool = (name, act) => async (page, grid) => {
  await chooseTool(page, name);
  await act(page, grid);
};
const typeDuals = (duals) => async (page) => {
  for (const [cell, dual] of Object.entries(duals)) {
    await page.getByRole("textbox", { name: `Dual of [${cell}]` }).fill(`${dual}`);
  }
};
const typeMatrix = (text) => (page) => page.getByRole("textbox", { name: "Type or paste" }).fill(text);
const set = (label, value) => (page) => enter(page, label, value);
const tick = (number) => (page) => goToTick(page, number);

export const WALKS = {
  graph: {
    "Moves are arcs": ["110 variables · 20 rows", stroke([2, 1]), "86 variables · 19 rows"],
    "Arcs have costs": ["Cell [0, 0]", inspect([1.3, 0.7]), "Arc [1, 1] → [2, 0] x_1_1__2_0 Cost 2.83"],
    "A route is a flow": ["for 110 arcs", stroke([4, 3], [4, 0]), "110 variables"],
  },
  conservation: {
    "In equals out": ["[1, 4] flow out 0 − flow in 0 = 0", inspect([3, 3]), "[3, 3] flow out 1 − flow in 1 = 0"],
    "A source and a sink": ["[0, 1] flow out 1 − flow in 0 = +1", inspect([6, 1]), "flow out 0 − flow in 1 = −1"],
    "A cut proves “no”": ["still a route, at cost 7.66", stroke([1, 0], [1, 4]), "The cut S is the 5 cells"],
  },
  vertices: {
    "Routes are vertices": ["3 routes in 2 dimensions", press("Corner: whole, cost 26.00, 6 moves"), "costs 26.00"],
    "The objective slides": ["Objective 26.00", slide("Objective", "End"), "Objective 14.00"],
    "A row cuts new vertices": ["one route of 14 moves", slide("Deadline", "ArrowLeft"), "2 new corners"],
    "A vertex has a basis": ["|det B| = 1", stroke([1, 0]), "|det B| = 1"],
  },
  whole: {
    "The matrix": ["Pick as many rows as columns", press("A, AB: 1", "B, BE: 1", "E, EA: 1"), "det = 0"],
    "Every determinant": ["Pick as many rows as columns", press("Try 1,000"), /det = 1 \d+ anything else 0/],
    "Whole for free": ["x is 0 or 1 6.00 0", stroke([3, 2]), "x is 0 or 1 6.83 0"],
  },
  matrices: {
    "An odd cycle": ["The marked 5 × 5 submatrix", typeMatrix("1 0 1\n1 1 0\n0 1 0"), "19 square submatrices"],
    "Two sides": ["not TU", press("A bipartite graph"), "Proof by exhaustion"],
    "Consecutive ones": ["Proof by exhaustion", typeMatrix("1 0 1\n1 1 0\n0 1 1"), "has determinant 2"],
  },
  duals: {
    "The cost to go": ["Basis tree", stroke([4, 5]), "Basis tree"],
    "Reduced costs": ["Cell [1, 1] dual 7.41", inspect([0.7, 1]), "Reduced cost 2.00"],
    "Other duals, same proof": ["its distance to the goal", press("Cold"), /in \d+ cells they are not the distance/],
  },
  proof: {
    "The dual LP": ["less than 0.00", typeDuals({ "0, 0": 1 }), "less than 1.00, but the cheapest costs 4.00"],
    "Claim too much": ["less than 0.00", typeDuals({ "0, 0": 4 }), "is excess"],
    "Complementary slackness": [
      "not proven",
      typeDuals({ "2, 1": 1, "1, 1": 2, "0, 1": 3, "0, 0": 4, "1, 0": 2 }),
      "The bound meets the route’s cost",
    ],
  },
  warm: {
    "From cold": [/Pivot 0 of \d+\./, slide("pivot", "End"), "The bound is 8.24. It meets every row"],
    "One step on": [/Cold \d+ pivots/, tick(1), "Last tick’s tree 0 pivots"],
    "A rock falls": [/Pivot 0 of \d\./, slide("pivot", "ArrowRight", 9), "The bound is 6.83"],
    "Warm can lose": [/Cold \d+ pivots/, tick(1), /Last tick’s tree \d\d pivots/],
  },
  units: {
    "Supply and demand": ["Cost 19.66", stroke([3, 1]), "Cost 26.63"],
    Capacities: ["Cost 19.66", press("2"), "Cost 20.49"],
    "The price of a door": ["save 0.83", inspect([3, 1]), "Cost 19.66"],
  },
  assignment: {
    "Who goes where": ["Pick one goal", press("[0, 1] to [2, 1]: 2.00", "[3, 1] to [6, 1]: 3.00"), "a cheapest one"],
    "One path at a time": ["Nothing flows yet", press("Next path"), "From [3, 1] to [2, 1]"],
    "Taking it back": ["Path 1.", press("Next path"), "runs backwards over 1 earlier move"],
  },
  maxflow: {
    "The narrowest place": ["Arrive 2 of 3", inspect([3, 1]), "Arrive 3 of 3"],
    "They always meet": ["Arrive 2 of 3", withTool("Brush", stroke([3, 1])), "Arrive 1 of 3"],
  },
  break: {
    "Half a buggy": ["whole Here the LP’s", slide("Deadline", "ArrowLeft", 2), /50% 21.00 6.*50% 10.83 10/],
    "TU is lost": ["deadline 1 1", press("A, AB: 1", "deadline, BA: 1"), "det = 2"],
    "Branch and bound": ["Node 0.", slide("node", "End"), "18.14 is proven cheapest"],
    "What splits the flow": ["10 moves less 6", slide("Deadline", "ArrowRight"), "|det B| = 4"],
  },
  price: {
    "Routes as points": ["Best route in time 18.14", slide("Deadline", "ArrowLeft", 2), "Best route in time 21.00"],
    "Pay for lateness": ["the route of 10 moves", set("λ", 3), "the route of 6 moves"],
    "The best price": ["the route of 10 moves", set("λ", 2.543), "Bound L(λ) 15.91"],
  },
  formulation: {
    "Layers of time": ["9: late", press("As layers"), "18.14"],
    "A goal for each": ["It is one flow in a network", press("Each its own"), "There is no whole answer at all"],
  },
  waypoints: {
    "The obvious row": ["whole Here the LP’s answer", stroke([3, 0], [3, 4]), "has a detached loop"],
    "The mend": ["still TU", press("Connected"), /LP relaxation 9\.66 .* whole .* not TU/],
    "No guarantee": ["whole Here the LP’s answer", withTool("Waypoint", stroke([3, 0])), /17\.24.*18\.83/],
  },
  rows: {
    "A fraction on the right": ["still TU", set("Bound", 0.5), "only where the bounds are whole"],
    "Lose TU": ["The row is empty", stroke([2, 1], [3, 1]), "det = "],
    "A row that mends": ["The row is empty", stroke([2, 3], [4, 3], [4, 4], [2, 4]), "With them 9.66"],
    "Cut, solve, repeat": ["LP bound 8.00", slide("cut", "End"), "No row is broken"],
  },
};
