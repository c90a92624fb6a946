import { createSignal } from 'solid-js';

export function Stepper() {
  const [seen, setSeen] = createSignal([50]);
  return (
    <>
      <actionbar title="Stepper" />
      <stacklayout>
        <label testID="value" text={seen().at(-1)} class="figure" />
        <label testID="changes" text={`Changes: ${seen().length - 1}`} class="note" />
        <snappingstepper
          testID="stepper"
          countBackgroundColor="#2c4f7c"
          on:valueChange={({ value }) => setSeen([...seen(), value])}
        />
      </stacklayout>
    </>
  );
}
