import { errorText, formatCount } from "buggy-planner/look";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { Dialog } from "../controls/Dialog.tsx";
import { loadScenario } from "../state/index.ts";
import { WorkerClient } from "../workers/client.ts";
import { FIRST_CHOICES, faultIn, ImportFields, requestFor } from "./ImportFields.tsx";
import "./import.css";
import type { ImportAnswer, ImportRequest, Missing, Preview } from "./import-job.ts";
import { MapPicture } from "./MapPicture.tsx";

interface Outcome {
  request: ImportRequest;
  /** After an error, the last good one of the same files. */
  preview: Preview | null;
  missing?: Missing;
  error?: string;
}

const client = new WorkerClient<ImportRequest, ImportAnswer>("import", { patienceMs: 2000 });

/** Makes a scenario of a map's files. The open scenario is untouched until the user confirms. */
export default function ImportDialog({ files: opened, onClose }: { files: File[]; onClose(): void }) {
  const [files, setFiles] = useState(opened);
  const [choices, setChoices] = useState(FIRST_CHOICES);
  const [newest, setNewest] = useState<Outcome | null>(null);
  const outcome = newest?.request.files === files ? newest : null;
  const preview = outcome?.preview ?? null;
  const fault = faultIn(choices, preview?.query)?.text;
  const request = useMemo(() => (fault ? null : requestFor(files, choices)), [files, choices, fault]);

  const changeFiles = (changed: File[]) => {
    if (changed.length === 0) return onClose();
    setFiles(changed);
    setChoices(FIRST_CHOICES);
  };
  const addFiles = (added: File[]) =>
    changeFiles([...files.filter((file) => !added.some(({ name }) => name === file.name)), ...added]);
  // Files dropped on the page while the dialog is open join those at hand.
  useEffect(() => {
    if (opened !== files) addFiles(opened);
  }, [opened]);

  useEffect(() => {
    if (!request) return;
    client.request(request).then(
      (answer) => answer && setNewest({ request, preview: null, ...answer }),
      (error) =>
        setNewest((last) => ({
          request,
          preview: last?.request.files === request.files ? last.preview : null,
          error: errorText(error),
        })),
    );
    return () => client.cancel();
  }, [request]);

  const working = request !== null && outcome?.request !== request;
  const error = fault ?? outcome?.error;
  const open = () => {
    if (preview) loadScenario(preview.scenario);
    onClose();
  };

  return (
    <Dialog title="Import a map" onClose={onClose}>
      <div class="stack import" aria-busy={working}>
        <FileList files={files} missing={outcome?.missing} onAdd={addFiles} onChange={changeFiles} />
        {outcome?.missing && (
          <p class="callout" role="status">
            {outcome.missing.namedBy} needs its {outcome.missing.kind}, <b>{outcome.missing.name}</b>. Choose that file,
            or drop it here.
          </p>
        )}
        {!outcome && <p class="import-stage muted">Reading…</p>}
        {preview && (
          <figure class="import-preview" data-stale={working || error !== undefined}>
            <div class="import-stage">
              <MapPicture picture={preview.picture} scenario={preview.scenario} />
            </div>
            <figcaption class="muted small number">
              {describe(preview)}
              {!preview.query && (
                <>
                  <br />
                  Once it is open, drag the buggy and the goal where you want them.
                </>
              )}
            </figcaption>
          </figure>
        )}
        {/* Downsampling is the cure for some errors, so the fields are offered with those too. */}
        {(preview || /downsample/i.test(error ?? "") || choices !== FIRST_CHOICES) && (
          <ImportFields preview={preview} choices={choices} onChange={setChoices} />
        )}
        {error ? (
          <p class="callout error" role="alert">
            {error}
          </p>
        ) : (
          preview?.warnings.map((warning) => (
            <p key={warning} class="callout warning small">
              {warning}
            </p>
          ))
        )}
      </div>
      <div class="dialog-actions">
        <button type="button" class="button" onClick={onClose}>
          Cancel
        </button>
        <button type="button" class="button primary" disabled={!preview || working || Boolean(error)} onClick={open}>
          Open this map
        </button>
      </div>
    </Dialog>
  );
}

function describe({ scenario: { grid }, counts, format }: Preview): string {
  const size = `${grid.dimensions.join(" × ")} cells${format === "ros" ? ` of ${grid.cellSize} m` : ""}`;
  const kinds = Object.entries(counts).filter(([, count]) => count > 0);
  return `${size}. In the file: ${kinds.map(([kind, count]) => `${formatCount(count)} ${kind}`).join(", ")}.`;
}

interface FileListProps {
  files: File[];
  missing?: Missing;
  onAdd(files: File[]): void;
  onChange(files: File[]): void;
}

function FileList({ files, missing, onAdd, onChange }: FileListProps) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <div class="row">
      {files.map((file) => (
        <span key={file} class="import-file small">
          {file.name}
          {files.length > 1 && (
            <button
              type="button"
              aria-label={`Leave out ${file.name}`}
              onClick={() => onChange(files.filter((other) => other !== file))}
            >
              ×
            </button>
          )}
        </span>
      ))}
      <button
        type="button"
        autofocus
        class={missing ? "button primary" : "button quiet small"}
        onClick={() => input.current?.click()}
      >
        {missing ? `Choose the ${missing.kind}…` : "Add a file…"}
      </button>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          if (currentTarget.files?.length) onAdd([...currentTarget.files]);
          currentTarget.value = "";
        }}
      />
    </div>
  );
}
