<GridLayout columns="auto, *, auto" rows="*, *" class="person">
  <Label rowSpan="2" text="{{ initials }}" class="avatar" backgroundColor="{{ color }}" accessibilityHidden="true" />
  <Label col="1" text="{{ name }}" class="title" verticalAlignment="bottom" />
  <Label col="1" row="1" text="{{ email }}" class="caption" verticalAlignment="top" />
  <ContentView col="2" rowSpan="2" class="star" visibility="{{ isStarred ? 'visible' : 'collapse' }}" accessibilityRole="image" accessibilityLabel="Starred" />
</GridLayout>
