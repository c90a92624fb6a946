<Page xmlns:own="kept-rows" navigatingTo="onNavigatingTo" navigatedTo="onNavigatedTo" loaded="onLoaded">
  <ActionBar title="To-do list" />
  <GridLayout rows="*, auto">
    <ScrollView>
      <StackLayout>
        <Label id="title" text="Today" class="day" translateY="24" scaleX="0.6" scaleY="0.6" originX="0" opacity="0" accessibilityRole="header" />
        <FlexboxLayout class="card composer line">
          <TextField text="{{ draft }}" hint="What next?" class="fill" returnKeyType="done" returnPress="onAdd" accessibilityLabel="New task" />
          <Button text="Add" class="add fixed" tap="onAdd" />
        </FlexboxLayout>
        <FlexboxLayout flexWrap="wrap" class="filters">
          <Button id="all" text="All" class="{{ filter === 'all' ? 'filter chosen' : 'filter' }}" accessibilityState="{{ filter === 'all' ? 'selected' : '' }}" tap="onFilter" />
          <Button id="active" text="Active" class="{{ filter === 'active' ? 'filter chosen' : 'filter' }}" accessibilityState="{{ filter === 'active' ? 'selected' : '' }}" tap="onFilter" />
          <Button id="done" text="Done" class="{{ filter === 'done' ? 'filter chosen' : 'filter' }}" accessibilityState="{{ filter === 'done' ? 'selected' : '' }}" tap="onFilter" />
        </FlexboxLayout>
        <own:KeptRows items="{{ shown }}">
          <own:KeptRows.itemTemplate>
            <AbsoluteLayout testID="row" pan="onPan" swipe="onSwipe">
              <GridLayout testID="slider" width="100%" left="{{ isNew ? -400 : 0 }}" class="{{ isLeaving ? 'leaving' : isNew ? 'arriving' : 'resting' }}">
                <FlexboxLayout class="{{ isDone ? 'card task line done' : 'card task line' }}">
                  <FlexboxLayout class="toggle line fill" tap="onToggle" accessibilityRole="checkbox" accessibilityState="{{ isDone ? 'checked' : 'unchecked' }}">
                    <GridLayout class="box fixed"><ContentView class="tick" /></GridLayout>
                    <Label text="{{ title }}" class="words fill" textWrap="true" />
                  </FlexboxLayout>
                  <Button text="×" class="remove fixed" tap="onRemove" accessibilityLabel="{{ 'Remove ' + title }}" />
                </FlexboxLayout>
              </GridLayout>
            </AbsoluteLayout>
          </own:KeptRows.itemTemplate>
        </own:KeptRows>
        <Label text="Nothing here" class="caption empty" visibility="{{ shown.length ? 'collapse' : 'visible' }}" />
      </StackLayout>
    </ScrollView>
    <FlexboxLayout row="1" flexWrap="wrap" justifyContent="space-between" class="footer line">
      <Label text="{{ activeCount + ' left to do' }}" class="caption left" accessibilityLiveRegion="polite" />
      <Button text="Clear completed" class="clear" isEnabled="{{ doneCount > 0 }}" tap="onClearCompleted" />
    </FlexboxLayout>
  </GridLayout>
</Page>
