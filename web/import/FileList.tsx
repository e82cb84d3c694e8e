import { useRef } from "preact/hooks";
import type { Missing } from "./import-job.ts";

interface FileListProps {
  files: File[];
  missing?: Missing;
  onAdd(files: File[]): void;
  onChange(files: File[]): void;
}

export function FileList({ files, missing, onAdd, onChange }: FileListProps) {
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
        autofocus={files.length > 0}
        class={missing ? "button primary" : "button quiet small"}
        onClick={() => input.current?.click()}
      >
        {missing ? `Choose the ${missing.kind}…` : files.length > 0 ? "Add a file…" : "Or choose a file…"}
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
