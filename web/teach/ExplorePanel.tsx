import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Icon } from "../controls/Icon.tsx";
import { useGuide } from "../state/guide.ts";
import { scenario, setSettings, setting } from "../state/index.ts";
import { DeadlineSlider } from "./break/controls.tsx";
import { GROUPS, type Topic } from "./explore/topics.ts";
import "./explore/explore.css";
import { LAB_FIGURES } from "./figures.tsx";
import { openExample } from "./parts/open-example.ts";
import { Study } from "./parts/Study.tsx";

const TOPICS = Object.values(GROUPS).flat();

/** Figures that draw on the map, which a phone then keeps in sight. */
function OnTheMap({ id, children }: { id: string; children: ComponentChildren }) {
  const place = TOPICS.findIndex((topic) => topic.id === id);
  useGuide({ turn: (direction) => setSettings({ topic: TOPICS[place + direction]?.id }) });
  return <Study key={id}>{children}</Study>;
}

function Contents() {
  return (
    <>
      <p class="muted">The lessons’ figures, on any map that you paint.</p>
      {Object.entries(GROUPS).map(([group, topics]) => (
        <section key={group} class="stack tight" aria-label={group}>
          <h2>{group}</h2>
          <div class="topics">
            {topics.map(({ id, title, summary }) => (
              <button key={id} type="button" data-topic={id} onClick={() => setSettings({ topic: id })}>
                <strong>{title}</strong> <span class="muted small">{summary}</span>
              </button>
            ))}
          </div>
        </section>
      ))}
    </>
  );
}

function TopicView({ id, title, figures, examples }: Topic) {
  const shown = figures.map((name) => {
    const Figure = name === "deadline" ? DeadlineSlider : LAB_FIGURES[name];
    return <Figure key={name} />;
  });
  const offered = examples.filter((example) => example.scenario.name !== scenario.value.name);
  return (
    <>
      <div class="row topic-head">
        <button
          type="button"
          class="button quiet icon-button"
          aria-label="All topics"
          onClick={() => setSettings({ topic: undefined })}
        >
          <Icon name="back" />
        </button>
        <h2 tabIndex={-1}>{title}</h2>
        {offered.slice(0, 1).map((example) => (
          <button
            key="example"
            type="button"
            class="button"
            onClick={() => openExample(example.scenario, { ...example.settings, topic: id })}
          >
            {offered.length < examples.length ? "Another example" : "Open an example"}
          </button>
        ))}
      </div>
      {examples.length > 0 ? <OnTheMap id={id}>{shown}</OnTheMap> : shown}
    </>
  );
}

export default function ExplorePanel() {
  const topic = TOPICS.find(({ id }) => id === setting("topic").value);
  const panel = useRef<HTMLDivElement>(null);
  const last = useRef(topic);
  // The button that was pressed goes away with its page, so the focus is handed on.
  useLayoutEffect(() => {
    const left = last.current;
    last.current = topic;
    if (left !== topic) panel.current?.querySelector<HTMLElement>(topic ? "h2" : `[data-topic="${left?.id}"]`)?.focus();
  }, [topic]);
  return (
    <div ref={panel} class="teach explore">
      {topic ? <TopicView {...topic} /> : <Contents />}
    </div>
  );
}
