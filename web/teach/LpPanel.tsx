import { Caveat } from "./lp/Caveat.tsx";
import { CellRow } from "./lp/CellRow.tsx";
import { Certificate } from "./lp/Certificate.tsx";
import { BasisChoice, FlowOnMap, LayerSwitches, MeaningOfDuals } from "./lp/FlowLayers.tsx";
import { Pivots } from "./lp/Pivots.tsx";
import { Formulation } from "./parts/Formulation.tsx";
import { MapEcho } from "./parts/MapCopy.tsx";
import { Part, Study } from "./parts/Study.tsx";

export default function LpPanel() {
  return (
    <div class="teach">
      <MapEcho />
      <Study>
        <FlowOnMap />
        <Caveat />
        <Part title="The linear program">
          <Formulation sides="none" />
        </Part>
        <Part title="On the map" controls={<LayerSwitches />}>
          <CellRow />
        </Part>
        <Part title="The proof" controls={<BasisChoice />}>
          <MeaningOfDuals />
          <Certificate />
        </Part>
        <Part title="Pivots">
          <Pivots />
        </Part>
      </Study>
    </div>
  );
}
