import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import { delivery } from "./delivery.ts";

export function LicencesLink({ children }: { children: ComponentChildren }) {
  return (
    <a href={useMemo(delivery.licencesUrl, [])} target="_blank" rel="noopener">
      {children}
    </a>
  );
}
