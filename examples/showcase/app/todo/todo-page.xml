<Page navigatingTo="onNavigatingTo" navigatedTo="onNavigatedTo">
  <ActionBar title="To-do list" />
  <GridLayout rows="auto, auto, auto, *, auto">
    <Label id="title" text="Today" class="day" translateY="24" scaleX="0.6" scaleY="0.6" originX="0" opacity="0" accessibilityRole="header" />
    <GridLayout row="1" columns="*, auto" class="card composer">
      <TextField text="{{ draft }}" hint="What needs doing?" returnKeyType="done" returnPress="onAdd" accessibilityLabel="New task" />
      <Button col="1" text="Add" class="add" tap="onAdd" />
    </GridLayout>
    <GridLayout row="2" columns="auto, auto, auto" class="filters">
      <Button col="0" id="all" text="All" class="{{ filter === 'all' ? 'filter chosen' : 'filter' }}" accessibilityState="{{ filter === 'all' ? 'selected' : '' }}" tap="onFilter" />
      <Button col="1" id="active" text="Active" class="{{ filter === 'active' ? 'filter chosen' : 'filter' }}" accessibilityState="{{ filter === 'active' ? 'selected' : '' }}" tap="onFilter" />
      <Button col="2" id="done" text="Done" class="{{ filter === 'done' ? 'filter chosen' : 'filter' }}" accessibilityState="{{ filter === 'done' ? 'selected' : '' }}" tap="onFilter" />
    </GridLayout>
    <ScrollView row="3">
      <Repeater items="{{ shown }}">
        <Repeater.itemTemplate>
          <AbsoluteLayout testID="row" swipe="onSwipe">
            <GridLayout testID="slider" width="100%" left="{{ isNew ? -400 : 0 }}" class="{{ isLeaving ? 'leaving' : isNew ? 'arriving' : 'resting' }}">
              <GridLayout columns="*, auto" class="{{ isDone ? 'card task done' : 'card task' }}">
                <GridLayout columns="auto, *" class="toggle" tap="onToggle" accessibilityRole="checkbox" accessibilityState="{{ isDone ? 'checked' : 'unchecked' }}">
                  <GridLayout class="box"><ContentView class="tick" /></GridLayout>
                  <Label col="1" text="{{ title }}" class="words" textWrap="true" />
                </GridLayout>
                <Button col="1" text="×" class="remove" tap="onRemove" accessibilityLabel="{{ 'Remove ' + title }}" />
              </GridLayout>
            </GridLayout>
          </AbsoluteLayout>
        </Repeater.itemTemplate>
      </Repeater>
    </ScrollView>
    <Label row="3" text="Nothing here" class="caption empty" visibility="{{ shown.length ? 'collapse' : 'visible' }}" />
    <GridLayout row="4" columns="*, auto" class="footer">
      <Label text="{{ activeCount + ' left to do' }}" class="caption" accessibilityLiveRegion="polite" />
      <Button col="1" text="Clear completed" class="clear" isEnabled="{{ doneCount > 0 }}" tap="onClearCompleted" />
    </GridLayout>
  </GridLayout>
</Page>
