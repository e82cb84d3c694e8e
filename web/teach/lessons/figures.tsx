// The live figures that a lesson's step can name.
import type { FigureName } from "buggy-planner/lesson";
import type { FunctionComponent } from "preact";
import { DeadlineSlider, WaypointModelChoice } from "../break/controls.tsx";
import { Relaxation } from "../break/Relaxation.tsx";
import { Search } from "../break/Search.tsx";
import { LAB_FIGURES } from "../figures.tsx";
import { brokenSides } from "../lab/choices.ts";
import { useExperiment } from "../lab/use-experiment.ts";
import { Caveat } from "../lp/Caveat.tsx";
import { CellRow } from "../lp/CellRow.tsx";
import { Certificate } from "../lp/Certificate.tsx";
import { BasisChoice, FlowOnMap, LayerSwitches, MeaningOfDuals } from "../lp/FlowLayers.tsx";
import { Pivots } from "../lp/Pivots.tsx";
import { Formulation, ModelSize } from "../parts/Formulation.tsx";
import { Pending } from "../parts/Pending.tsx";
import { Study } from "../parts/Study.tsx";
import { BinaryRace } from "../tu/BinaryRace.tsx";
import { MatrixExplorer } from "../tu/MatrixExplorer.tsx";
import { RandomPicks } from "../tu/RandomPicks.tsx";
import { Witness } from "../tu/Witness.tsx";

const FIGURES: Record<FigureName, FunctionComponent> = {
  ...LAB_FIGURES,
  map: () => (
    <>
      <FlowOnMap />
      <Caveat />
    </>
  ),
  layers: LayerSwitches,
  size: () => (
    <Pending trial={useExperiment("outline", { sides: "none" })}>{(model) => <ModelSize {...model} />}</Pending>
  ),
  formulation: () => <Formulation sides="none" />,
  arcs: () => <CellRow upTo="arcs" />,
  row: () => <CellRow upTo="row" />,
  "row with duals": () => <CellRow />,
  basis: BasisChoice,
  "meaning of duals": MeaningOfDuals,
  certificate: () => <Certificate />,
  cut: () => <Certificate cutOnly />,
  pivots: Pivots,
  matrix: MatrixExplorer,
  random: RandomPicks,
  race: BinaryRace,
  deadline: DeadlineSlider,
  "waypoint rows": WaypointModelChoice,
  witness: () => <Witness sides={brokenSides.value} elsewhere />,
  relaxation: () => <Relaxation sides={brokenSides.value} />,
  "relaxation on the map": () => <Relaxation sides={brokenSides.value} brief />,
  search: () => <Search sides={brokenSides.value} />,
};

export function Figures({ names }: { names: FigureName[] }) {
  if (names.length === 0) return null;
  return (
    <Study>
      {[...new Set(names)].map((name) => {
        const Figure = FIGURES[name];
        return <Figure key={name} />;
      })}
    </Study>
  );
}
