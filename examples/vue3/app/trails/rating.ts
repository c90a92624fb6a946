/** A component with its template in a string. */
import { defineComponent } from 'nativescript-vue/dist/withCompiler';

export const Rating = defineComponent({
  props: { name: String },
  template: `
    <GridLayout testID="rating" class="ground p-6">
      <StackLayout verticalAlignment="middle">
        <Label :text="'How was ' + name + '?'" textWrap="true" class="mb-4 text-center text-xl font-bold" />
        <Button v-for="(word, index) in ['Fair', 'Good', 'Great']" :text="word" class="pill" @tap="$modal.close(index + 1)" />
      </StackLayout>
    </GridLayout>`,
});
