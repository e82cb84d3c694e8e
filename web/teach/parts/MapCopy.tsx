import { effect } from "@preact/signals";
import { cellAt } from "buggy-planner";
import { useEffect, useRef } from "preact/hooks";
import { drawGround } from "../../map/draw-ground.ts";
import { drawMarkers } from "../../map/draw-markers.ts";
import { drawRoutes } from "../../map/draw-routes.ts";
import { Projection } from "../../map/projection.ts";
import { useBoxSize } from "../../plots/box-size.ts";
import { palette, scenario, slice } from "../../state/index.ts";

/** Room for the axes' numbers, in pixels. */
const MARGIN = { left: 24, right: 6, top: 6, bottom: 20 };

/** Fits the box between two cells of the map's plane, or else the whole plane, into a canvas. */
function projectionOf(width: number, height: number, first = 0, last?: number): Projection {
  const { dimensions, yAxis } = scenario.value.grid;
  const [columns, rows = 1] = dimensions;
  const [x0, y0 = 0] = cellAt(dimensions, first);
  const [x1, y1 = 0] = last === undefined ? [columns - 1, rows - 1] : cellAt(dimensions, last);
  const [across, down] = [x1 - x0 + 1, y1 - y0 + 1];
  const room = [width - MARGIN.left - MARGIN.right, height - MARGIN.top - MARGIN.bottom];
  const scale = Math.min(room[0] / across, room[1] / down);
  const left = MARGIN.left + (room[0] - scale * across) / 2 - scale * x0;
  const top = MARGIN.top + (room[1] - scale * down) / 2 - scale * (yAxis === "up" ? rows - 1 - y1 : y0);
  return new Projection(dimensions, yAxis === "up", slice.value, { width, height, scale, left, top });
}

/** A live picture of the map with its overlays, or of the box from the cell `first` to the cell `last`. */
export function MapCopy({ first, last }: { first?: number; last?: number }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width, height } = useBoxSize(canvas);
  useEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context || width === 0) return;
    Object.assign(context.canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
    return effect(() => {
      const map = projectionOf(width, height, first, last);
      context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
      context.clearRect(0, 0, width, height);
      for (const draw of [drawGround, drawRoutes, drawMarkers]) {
        context.save();
        draw(context, map, palette.value);
        context.restore();
      }
    });
  }, [width, height, first, last]);
  return <canvas ref={canvas} />;
}

/** Where the panels lie below the map and not beside it, this keeps the map in view above the figures. */
export function MapEcho() {
  return (
    <button type="button" class="map-echo" onClick={() => scrollTo({ top: 0 })}>
      <MapCopy />
      <span class="muted">To draw or point, go up to the map</span>
    </button>
  );
}
