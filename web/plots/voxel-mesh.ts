// The surface of a set of cells in 3-D, as triangles. Flat stretches become single rectangles, so a wall of any size
// is twelve triangles.

export interface Mesh {
  x: number[];
  y: number[];
  z: number[];
  i: number[];
  j: number[];
  k: number[];
}

/** A larger grid is drawn in blocks, which bounds the mesh. */
const MOST_BLOCKS_A_SIDE = 40;

/** The cells along each axis of one drawn block. */
export function blockSize(dimensions: readonly number[]): number {
  return Math.ceil(Math.max(...dimensions) / MOST_BLOCKS_A_SIDE);
}

/** `includes` takes a packed cell. A block is solid if any of its cells is included. */
export function voxelMesh(dimensions: readonly number[], includes: (cell: number) => boolean): Mesh {
  const block = blockSize(dimensions);
  const sizes = dimensions.map((size) => Math.ceil(size / block));
  const strides = [1, sizes[0], sizes[0] * sizes[1]];
  const solid = new Uint8Array(strides[2] * sizes[2]);
  for (let z = 0, cell = 0; z < dimensions[2]; z++) {
    for (let y = 0; y < dimensions[1]; y++) {
      const row = Math.floor(y / block) * strides[1] + Math.floor(z / block) * strides[2];
      for (let x = 0; x < dimensions[0]; x++) if (includes(cell++)) solid[row + Math.floor(x / block)] = 1;
    }
  }

  return surfaceOf(solid, sizes, (axis, edge) => Math.min(edge * block, dimensions[axis]) - 0.5);
}

/** `solid` has a 1 for each block, x fastest. `edgeAt` gives the coordinate at which a block of an axis begins. */
export function surfaceOf(
  solid: Uint8Array,
  sizes: readonly number[],
  edgeAt: (axis: number, edge: number) => number,
): Mesh {
  const strides = [1, sizes[0], sizes[0] * sizes[1]];
  const mesh: Mesh = { x: [], y: [], z: [], i: [], j: [], k: [] };
  if (!solid.includes(1)) return mesh;
  const coordinates = [mesh.x, mesh.y, mesh.z];
  const place = (axis: number, edge: number) => coordinates[axis].push(edgeAt(axis, edge));
  for (const [normal, across, up] of [
    [0, 1, 2],
    [1, 2, 0],
    [2, 0, 1],
  ]) {
    const faces = new Uint8Array(sizes[across] * sizes[up]);
    for (let plane = 0; plane <= sizes[normal]; plane++) {
      for (let face = 0; face < faces.length; face++) {
        const u = face % sizes[across];
        const ahead = plane * strides[normal] + u * strides[across] + ((face - u) / sizes[across]) * strides[up];
        faces[face] = (plane < sizes[normal] ? solid[ahead] : 0) ^ (plane > 0 ? solid[ahead - strides[normal]] : 0);
      }
      for (const corners of takeRectangles(faces, sizes[across])) {
        const first = mesh.x.length;
        for (const [u, v] of corners) {
          place(normal, plane);
          place(across, u);
          place(up, v);
        }
        mesh.i.push(first, first);
        mesh.j.push(first + 1, first + 2);
        mesh.k.push(first + 2, first + 3);
      }
    }
  }
  return mesh;
}

/** Covers the set squares of a plane with rectangles, greedily, and clears them. */
function* takeRectangles(faces: Uint8Array, width: number): Generator<[number, number][]> {
  for (let first = faces.indexOf(1); first >= 0; first = faces.indexOf(1, first)) {
    const left = first % width;
    const bottom = (first - left) / width;
    let span = 1;
    while (left + span < width && faces[first + span]) span++;
    let top = bottom;
    for (let row = first; row < faces.length && !faces.subarray(row, row + span).includes(0); row += width) {
      faces.fill(0, row, row + span);
      top++;
    }
    yield [
      [left, bottom],
      [left + span, bottom],
      [left + span, top],
      [left, top],
    ];
  }
}
