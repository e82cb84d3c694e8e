/** Fifteen wandering strokes of wall and ten of terrain on 100 × 100, each about 50 cells long. */
export function paintedScenario() {
  let seed = 1;
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
  const stroke = (reach) => {
    const cells = new Map();
    let [x, y, heading] = [10 + 80 * random(), 10 + 80 * random(), 7 * random()];
    for (let step = 0; step < 100; step++) {
      heading += 0.3 * (random() - 0.5);
      [x, y] = [x + 0.5 * Math.cos(heading), y + 0.5 * Math.sin(heading)];
      for (let i = -reach; i <= reach; i++) {
        for (let j = -reach; j <= reach; j++) {
          const cell = [Math.round(x) + i, Math.round(y) + j];
          if (cell.every((at) => at >= 0 && at < 100)) cells.set(String(cell), cell);
        }
      }
    }
    return { cells: [...cells.values()] };
  };
  const strokes = (count, reach) => Array.from({ length: count }, () => stroke(reach));
  return {
    version: 1,
    name: "Painted",
    grid: { dimensions: [100, 100] },
    start: [1, 1],
    goal: [98, 98],
    obstacles: strokes(15, 1),
    terrain: [4, 0.5].map((weight) => ({ weight, shapes: strokes(5, 2) })),
  };
}
