import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { messageOf } from "../shell/notices.ts";

interface Props {
  value: string;
  id?: string;
  label?: string;
  placeholder?: string;
  /** Takes the text on Enter or on leaving. If it throws, the text stays, with the error beneath. */
  onCommit(text: string): void;
}

export function TextInput({ value, id, label, placeholder, onCommit }: Props): JSX.Element {
  // While the user types, answers that arrive must not overwrite the text.
  const [draft, setDraft] = useState<{ text: string; error?: string; over?: string }>();
  const errorId = useId();
  const shown = draft?.error && draft.over !== value ? undefined : draft;
  const commit = (text: string): void => {
    try {
      if (text !== value) onCommit(text);
      setDraft(undefined);
    } catch (cause) {
      setDraft({ text, error: messageOf(cause), over: value });
    }
  };
  return (
    <>
      <input
        type="text"
        id={id}
        aria-label={label}
        placeholder={placeholder}
        data-draft={shown && ""}
        autocomplete="off"
        spellcheck={false}
        value={shown?.text ?? value}
        aria-invalid={shown?.error !== undefined}
        aria-describedby={shown?.error && errorId}
        onInput={(event) => setDraft({ text: event.currentTarget.value })}
        onChange={(event) => commit(event.currentTarget.value)}
        onKeyDown={(event) => event.key === "Escape" && setDraft(undefined)}
      />
      {shown?.error && (
        <p class="complaint" id={errorId} role="alert">
          {shown.error}
        </p>
      )}
    </>
  );
}
