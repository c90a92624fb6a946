const step = (title, next) => ({
  component: {
    data: () => ({ title, next }),
    template: `
      <Page>
        <ActionBar :title="title" />
        <StackLayout class="sheet">
          <Button v-if="next" text="Next step" class="key" @tap="$navigator.navigate(next)" />
          <Button v-else text="Step back" class="key" @tap="$navigator.back()" />
        </StackLayout>
      </Page>`,
  },
});

export const steps = {
  '/chop': step('Chop', '/fry'),
  '/fry': step('Fry', '/serve'),
  '/serve': step('Serve'),
};
