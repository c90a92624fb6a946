<script setup lang="ts">
import { ref } from 'nativescript-vue';
import { useRouter } from 'vue-router';

const props = defineProps<{ next: string }>();
const emit = defineEmits<{ signIn: [name: string] }>();
const router = useRouter();
const name = ref('');

function submit() {
  emit('signIn', name.value);
  void router.replace(props.next);
}
</script>

<template>
  <StackLayout class="bg-card rounded-3xl p-6 align-top">
    <TextField v-model="name" hint="Any name" class="ground m-2 h-12 rounded-2xl px-4 text-base" />
    <Button text="Sign in" class="pill" :isEnabled="!!name" @tap="submit" />
  </StackLayout>
</template>
