import type { VNode } from "preact";

interface OneOfProps<Value extends string> {
  label: string;
  /** The label of each value. */
  options: Partial<Record<Value, string>>;
  value: Value;
  onChange: (value: Value) => void;
  id?: string;
}

function entriesOf<Value extends string>(options: Partial<Record<Value, string>>): [Value, string][] {
  return Object.entries(options) as [Value, string][];
}

/** A few options, all in view. */
export function Toggles<Value extends string>({ label, options, value, onChange }: OneOfProps<Value>): VNode {
  return (
    <div class="toggles" role="group" aria-label={label}>
      {entriesOf(options).map(([option, text]) => (
        <button aria-pressed={option === value} onClick={() => onChange(option)}>
          {text}
        </button>
      ))}
    </div>
  );
}

export function Select<Value extends string>({ label, options, value, onChange, id }: OneOfProps<Value>): VNode {
  return (
    <select id={id} aria-label={label} value={value} onInput={(event) => onChange(event.currentTarget.value as Value)}>
      {entriesOf(options).map(([option, text]) => (
        <option value={option}>{text}</option>
      ))}
    </select>
  );
}

interface FieldProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
  placeholder?: string;
  id?: string;
}

/** For symbols, which a phone must not capitalise or correct. */
export function Field({ label, value, onChange, placeholder, id }: FieldProps): VNode {
  const asTyped = (input: HTMLInputElement | null): void => input?.setAttribute("autocorrect", "off");
  return (
    <input
      type="text"
      id={id}
      ref={asTyped}
      aria-label={label}
      placeholder={placeholder}
      value={value}
      autocapitalize="none"
      autocomplete="off"
      spellcheck={false}
      onInput={(event) => onChange(event.currentTarget.value)}
    />
  );
}
