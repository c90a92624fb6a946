<Page>
  <ActionBar title="Layouts and styles" />
  <ScrollView>
    <StackLayout class="content">
      <Label text="GridLayout" class="heading" textWrap="true" />
      <GridLayout columns="2*, *, *" rows="48, 48" class="card sample">
        <Label text="2*" rowSpan="2" class="tile violet" />
        <Label text="*" col="1" class="tile blue" />
        <Label text="*" col="2" class="tile teal" />
        <Label text="colSpan" row="1" col="1" colSpan="2" class="tile rose" />
      </GridLayout>

      <Label text="DockLayout" class="heading" textWrap="true" />
      <DockLayout height="108" class="card sample">
        <Label text="left" dock="left" width="72" class="tile blue" />
        <Label text="top" dock="top" height="36" class="tile teal" />
        <Label text="the rest" class="tile violet" />
      </DockLayout>

      <Label text="FlexboxLayout and WrapLayout" class="heading" textWrap="true" />
      <StackLayout class="card sample">
        <FlexboxLayout height="48">
          <Label text="grow 1" flexGrow="1" class="tile rose" />
          <Label text="grow 3" flexGrow="3" class="tile blue" />
        </FlexboxLayout>
        <WrapLayout>
          <Label text="Latin" class="chip" />
          <Label text="Ελληνικά" class="chip" />
          <Label text="Кириллица" class="chip" />
          <Label text="日本語" class="chip" />
          <Label text="العربية" class="chip" />
          <Label text="🎈🎉" class="chip" />
        </WrapLayout>
      </StackLayout>

      <Label text="AbsoluteLayout, shadows and clipping" class="heading" textWrap="true" />
      <AbsoluteLayout height="112" class="card">
        <ContentView left="20" top="22" class="shape sunset" rotate="-8" />
        <ContentView left="110" top="22" class="shape violet star" />
        <ContentView left="200" top="22" class="shape ring" />
      </AbsoluteLayout>

      <Label text="Text and controls" class="heading" textWrap="true" />
      <StackLayout class="card" padding="16">
        <Label textWrap="true" fontSize="15" lineHeight="3">
          <Span text="One label can be " />
          <Span text="bold, " fontWeight="bold" />
          <Span text="italic, " fontStyle="italic" />
          <Span text="underlined " textDecoration="underline" />
          <Span text="and large" fontSize="22" class="accented" />
          <Span text=", and it wraps like any other." />
        </Label>
        <TextField hint="Type something" accessibilityLabel="Sample field" margin="12 0" />
        <Button text="A plain button" />
      </StackLayout>
    </StackLayout>
  </ScrollView>
</Page>
