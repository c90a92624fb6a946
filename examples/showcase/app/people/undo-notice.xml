<FlexboxLayout class="notice line" visibility="{{ notice ? 'visible' : 'collapse' }}">
  <Label text="{{ notice }}" class="fill" textWrap="true" accessibilityLiveRegion="polite" />
  <Button text="Undo" class="fixed" tap="onUndo" />
</FlexboxLayout>
