import { useId } from "preact/hooks";
import { useTyped } from "./hooks";
import type { FileSchema, Rule } from "./schema";
import { READERS, shown } from "./values";

interface BoxProps {
  label: string;
  hint?: string;
  value: unknown;
  onChange(value: unknown): void;
}

export function Box({
  label,
  hint,
  value,
  onChange,
  holds,
  lines,
}: BoxProps & { holds: keyof typeof READERS; lines?: number }) {
  const id = useId();
  const [text, type] = useTyped(value, shown, READERS[holds], onChange);
  const control = {
    id,
    value: text,
    "aria-describedby": hint && `${id}-hint`,
    onInput: (event: Event) => type((event.currentTarget as HTMLInputElement).value),
  };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {lines ? <textarea {...control} rows={lines} /> : <input {...control} autocomplete="off" />}
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}

/** A choice of words. One that the file has and the choices lack is offered too, so that it is not lost. */
export function Pick({
  label,
  hint,
  value,
  onChange,
  choices,
}: BoxProps & { choices: [word: string, title?: string][] }) {
  const id = useId();
  const chosen = String(value ?? "");
  const all = choices.some(([word]) => word === chosen) ? choices : [[chosen, chosen || "Usual"], ...choices];
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select
        id={id}
        value={chosen}
        aria-describedby={hint && `${id}-hint`}
        onChange={(event) => onChange(event.currentTarget.value || undefined)}
      >
        {all.map(([word, title]) => (
          <option key={word} value={word}>
            {title ?? word}
          </option>
        ))}
      </select>
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}

export function Check({ label, checked, onChange }: { label: string; checked: boolean; onChange(on: boolean): void }) {
  const id = useId();
  return (
    <div class="tick">
      <input id={id} type="checkbox" checked={checked} onChange={(event) => onChange(event.currentTarget.checked)} />
      <label for={id}>{label}</label>
    </div>
  );
}

interface SettingProps {
  schema: FileSchema;
  rule: Rule;
  value: unknown;
  onChange(value: unknown): void;
}

/** The control that suits one field of the schema. */
export function Setting({ schema, rule, value, onChange }: SettingProps) {
  const box = { label: rule.title ?? "", hint: rule.description, value, onChange };
  const choices = schema.choices(rule);
  if (schema.takes(rule, "boolean")) {
    return <Check label={box.label} checked={value === true} onChange={(on) => onChange(on || undefined)} />;
  }
  if (!schema.takes(rule, "array")) {
    return choices.length > 0 ? (
      <Pick {...box} choices={[["", "Usual"], ...choices]} />
    ) : (
      <Box {...box} holds="value" />
    );
  }
  if (choices.length === 0) return <Box {...box} holds={schema.takes(rule, "integer") ? "value" : "list"} />;
  const chosen = [value ?? []].flat();
  const choose = (word: string, on: boolean) => {
    const next = on ? [...chosen, word] : chosen.filter((other) => other !== word);
    onChange(next.length > 0 ? next : undefined);
  };
  return (
    <fieldset class="several">
      <legend>{box.label}</legend>
      {choices.map(([word]) => (
        <Check key={word} label={word} checked={chosen.includes(word)} onChange={(on) => choose(word, on)} />
      ))}
    </fieldset>
  );
}
