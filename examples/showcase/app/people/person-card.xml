<FlexboxLayout class="person line">
  <Label text="{{ initials }}" class="avatar fixed" backgroundColor="{{ color }}" accessibilityHidden="true" />
  <StackLayout class="fill" margin="0 14">
    <Label text="{{ name }}" class="title" textWrap="true" />
    <Label text="{{ email }}" class="caption" />
  </StackLayout>
  <ContentView class="star fixed" visibility="{{ isStarred ? 'visible' : 'collapse' }}" accessibilityRole="image" accessibilityLabel="Starred" />
</FlexboxLayout>
