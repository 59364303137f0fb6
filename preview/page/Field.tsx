import { useRef, type InputHTMLAttributes, type ReactElement } from "react";

interface FieldProps extends Omit<InputHTMLAttributes<HTMLInputElement>, "defaultValue"> {
  label: string;
  text: string;
  /** Whether the text is an edit already, as when a key press opened the field. */
  edited?: boolean;
  onCommit(text: string): void;
  /** Enter, Tab or Escape ended the edit, or with no key the focus left. */
  onDone?(key?: string): void;
}

/** A line of text that counts on Enter, on Tab or on leaving it, and not on Escape. */
export function Field({ label, text, edited = false, onCommit, onDone, ...rest }: FieldProps): ReactElement {
  const dirty = useRef(edited);
  const finish = (input: HTMLInputElement, key?: string): void => {
    if (key === "Escape") input.value = text;
    else if (dirty.current) onCommit(input.value);
    dirty.current = false;
    onDone?.(key);
  };
  return (
    <input
      {...rest}
      key={text}
      aria-label={label}
      defaultValue={text}
      spellCheck={false}
      onInput={() => (dirty.current = true)}
      onBlur={(event) => finish(event.currentTarget)}
      onKeyDown={(event) => {
        event.stopPropagation();
        if (!["Enter", "Escape"].includes(event.key) && !(event.key === "Tab" && rest.autoFocus)) return;
        event.preventDefault();
        finish(event.currentTarget, event.key);
      }}
    />
  );
}
