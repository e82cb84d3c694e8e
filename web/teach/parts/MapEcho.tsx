import { effect } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { drawGround } from "../../map/draw-ground.ts";
import { drawMarkers } from "../../map/draw-markers.ts";
import { drawRoutes } from "../../map/draw-routes.ts";
import { Projection } from "../../map/projection.ts";
import { useBoxSize } from "../../plots/box-size.ts";
import { palette, scenario, slice } from "../../state/index.ts";

/** Room for the axes' numbers, in pixels. */
const MARGIN = { left: 24, right: 4, top: 6, bottom: 20 };

/** Where the panels lie below the map and not beside it, a small copy of the map stays in view above the figures. */
export function MapEcho() {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width, height } = useBoxSize(canvas);
  useEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context || width === 0) return;
    Object.assign(context.canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
    return effect(() => {
      const { dimensions, yAxis } = scenario.value.grid;
      const [columns, rows = 1] = dimensions;
      const room = [width - MARGIN.left - MARGIN.right, height - MARGIN.top - MARGIN.bottom];
      const scale = Math.min(room[0] / columns, room[1] / rows);
      const [left, top] = [MARGIN.left + (room[0] - scale * columns) / 2, MARGIN.top + (room[1] - scale * rows) / 2];
      const map = new Projection(dimensions, yAxis === "up", slice.value, { width, height, scale, left, top });
      context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
      context.clearRect(0, 0, width, height);
      for (const draw of [drawGround, drawRoutes, drawMarkers]) {
        context.save();
        draw(context, map, palette.value);
        context.restore();
      }
    });
  }, [width, height]);
  return (
    <button type="button" class="map-echo" aria-label="Go to the map" onClick={() => scrollTo({ top: 0 })}>
      <canvas ref={canvas} />
    </button>
  );
}
