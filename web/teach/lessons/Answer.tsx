import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";

/** The reply to a task or a question. On a phone it may lie below the fold, so it comes into view as it appears. */
export function Answer({ children }: { children: ComponentChildren }) {
  const box = useRef<HTMLParagraphElement>(null);
  const filled = Boolean(children);
  useEffect(() => {
    if (filled) box.current?.scrollIntoView({ block: "nearest" });
  }, [filled]);
  return (
    <p ref={box} class="answer" aria-live="polite">
      {children}
    </p>
  );
}
