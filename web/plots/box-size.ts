import type { RefObject } from "preact";
import { useEffect, useState } from "preact/hooks";

/** The size of an element's content box in whole pixels; 0 by 0 until it has been measured. */
export function useBoxSize(box: RefObject<HTMLElement | null>): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useEffect(() => {
    let request = 0;
    // A render inside the observer's own turn may resize what it watches, which browsers report as an error.
    const observer = new ResizeObserver(([{ contentRect }]) => {
      cancelAnimationFrame(request);
      request = requestAnimationFrame(() =>
        setSize({ width: Math.floor(contentRect.width), height: Math.floor(contentRect.height) }),
      );
    });
    if (box.current) observer.observe(box.current);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(request);
    };
  }, [box]);
  return size;
}
