import { openPanel } from "../state/index.ts";
import { constrained, studiedFrame } from "./lab/subject.ts";
import { CellRow } from "./lp/CellRow.tsx";
import { Certificate } from "./lp/Certificate.tsx";
import { BasisChoice, FlowOnMap, LayerSwitches, MeaningOfDuals } from "./lp/FlowLayers.tsx";
import { Pivots } from "./lp/Pivots.tsx";
import { Formulation } from "./parts/Formulation.tsx";
import { MapEcho } from "./parts/MapCopy.tsx";
import { Part, Study } from "./parts/Study.tsx";

/** Says so where the LP on show is not what the buggy follows. */
function Caveat() {
  if (constrained.value) {
    return (
      <p class="callout">
        This is the plain flow LP, without the scenario’s side constraints.{" "}
        <button type="button" class="link-button" onClick={() => openPanel("break")}>
          See what they break
        </button>
      </p>
    );
  }
  if (studiedFrame.value?.status !== "feasible") return null;
  return <p class="callout">The buggy’s own plan is not proven cheapest, and may differ from this exact flow.</p>;
}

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
