import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Icon } from "./Icon.tsx";

/** A button that drops down a list of `.menu-item`s. The list is made when first opened, and then kept. */
export function Menu({ label, onOpen, children }: { label: string; onOpen?(): void; children: ComponentChildren }) {
  const [open, setOpen] = useState<boolean | "never yet">("never yet");
  const root = useRef<HTMLDivElement>(null);
  const closeToButton = () => {
    root.current?.querySelector("button")?.focus();
    setOpen(false);
  };

  useLayoutEffect(() => {
    const menu = root.current;
    if (open !== true || !menu) return;
    const listening = new AbortController();
    const { signal } = listening;
    for (const type of ["pointerdown", "focusin"]) {
      addEventListener(type, ({ target }) => menu.contains(target as Node) || setOpen(false), { signal });
    }
    addEventListener("keydown", ({ key }) => key === "Escape" && closeToButton(), { signal });
    return () => listening.abort();
  }, [open]);

  const closeOnChoice = ({ target }: MouseEvent) => {
    if ((target as Element).closest(".menu-item")) closeToButton();
  };
  const toggle = () => {
    if (open !== true) onOpen?.();
    setOpen(open !== true);
  };

  return (
    <div class="menu" ref={root}>
      <button type="button" class="button quiet" aria-expanded={open === true} onClick={toggle}>
        {label} <Icon name="down" />
      </button>
      {open !== "never yet" && (
        <div class="menu-list" hidden={!open} onClickCapture={closeOnChoice}>
          {children}
        </div>
      )}
    </div>
  );
}
