import { useState } from 'react';

export function Stepper() {
  const [value, setValue] = useState(50);
  const [changes, setChanges] = useState(0);

  function onChange(event: { value: number }) {
    setValue(event.value);
    setChanges((count) => count + 1);
  }

  return (
    <stackLayout>
      <label testID="value" text={String(value)} className="figure" />
      <label testID="changes" text={`Changes: ${changes}`} className="note" />
      <snappingStepper
        testID="stepper"
        countBackgroundColor="#087ea4"
        value={value}
        onValueChange={onChange}
      />
    </stackLayout>
  );
}
