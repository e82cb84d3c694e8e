import { computed } from "@preact/signals";
import { settledRun, tick } from "../state/index.ts";

/** The selected tick, held to the frames of the run that the plots show. */
export const settledTick = computed(() => Math.min(tick.value, (settledRun.value?.frames.length ?? 1) - 1));
