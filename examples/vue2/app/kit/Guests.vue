<template>
  <Page>
    <ActionBar title="People" />
    <StackLayout>
      <SwipeRow
        v-for="guest in guests"
        :key="guest.seat"
        testID="row"
        height="64"
        marginTop="1"
        fullSwipe="trailing"
      >
        <Button
          text="Edit"
          swipeSide="leading"
          minWidth="80"
          backgroundColor="#96600b"
          @tap="rename(guest)"
        />
        <Button
          text="Delete"
          swipeSide="trailing"
          minWidth="96"
          backgroundColor="#a3243b"
          @tap="guests = guests.filter((other) => other !== guest)"
        />
        <Label :text="guest.name" testID="front" />
      </SwipeRow>
    </StackLayout>
  </Page>
</template>

<script>
export default {
  data: () => ({
    guests: ['Ada Example', 'Ben Sample', 'Cleo Placeholder', 'Dev Testcase'].map((name, seat) => ({
      name,
      seat,
    })),
  }),
  methods: {
    async rename(guest) {
      const { result, text } = await prompt({
        message: 'Guest',
        okButtonText: 'Save',
        defaultText: guest.name,
      });
      if (result) guest.name = text;
    },
  },
};
</script>

<style scoped>
Label {
  padding: 0 20;
  font-size: 16;
  background-color: var(--sheet);
}

Button {
  padding: 0 8;
  color: white;
  border-color: transparent;
  border-width: 1;
}
</style>
