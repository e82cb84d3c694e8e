/** As the core's `buggy_image`. */
export interface Image {
  width: number;
  height: number;
  channels: number;
  maximum: number;
  samples: Uint8Array;
}

export const MAX_SAMPLE_BYTES = 170_000_000;
