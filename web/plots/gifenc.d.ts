// The part of gifenc that the page uses. It comes with no types.
declare module "gifenc" {
  export type Color = [red: number, green: number, blue: number];

  interface FrameOptions {
    palette: Color[];
    /** In milliseconds. */
    delay: number;
    transparent: boolean;
    transparentIndex: number;
    /** 1 leaves a frame in place under the next. */
    dispose: number;
  }

  export function GIFEncoder(): {
    writeFrame(indices: Uint8Array, width: number, height: number, options: FrameOptions): void;
    finish(): void;
    bytes(): Uint8Array<ArrayBuffer>;
  };
  export function nearestColorIndex(colors: Color[], color: Color): number;
}
