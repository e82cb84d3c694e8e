// The figures of the Explore panel, by the names that lessons use.
import type { FunctionComponent } from "preact";
import { DualFormulation } from "./dual/DualFormulation.tsx";
import { TypedDuals } from "./dual/TypedDuals.tsx";
import { Assignment } from "./fleet/Assignment.tsx";
import { Augmenting } from "./fleet/Augmenting.tsx";
import { OwnGoals } from "./fleet/OwnGoals.tsx";
import { TimeLayers } from "./fleet/TimeLayers.tsx";
import { DoorDuals, MinimumCut, UnitSupplies } from "./fleet/Units.tsx";
import { BasisMatrix } from "./geometry/BasisMatrix.tsx";
import { Hull } from "./geometry/Hull.tsx";
import { Polytope } from "./geometry/Polytope.tsx";
import { CuttingPlanes } from "./rows/CuttingPlanes.tsx";
import { MyMatrix } from "./rows/MyMatrix.tsx";
import { OwnRows } from "./rows/OwnRows.tsx";

export const LAB_FIGURES = {
  polytope: Polytope,
  hull: Hull,
  "basis matrix": BasisMatrix,
  dual: DualFormulation,
  "typed duals": TypedDuals,
  units: UnitSupplies,
  "min cut": MinimumCut,
  doors: DoorDuals,
  augmenting: Augmenting,
  assignment: Assignment,
  "time layers": TimeLayers,
  "own goals": OwnGoals,
  "own rows": OwnRows,
  "cutting planes": CuttingPlanes,
  "my matrix": MyMatrix,
} satisfies Record<string, FunctionComponent>;
