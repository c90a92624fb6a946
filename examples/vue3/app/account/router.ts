import { ref } from 'nativescript-vue';
import { createMemoryHistory, createRouter } from 'vue-router';
import Login from './Login.vue';
import Notice from './Notice.vue';

export const user = ref('');

export const router = createRouter({
  history: createMemoryHistory(),
  routes: [
    {
      path: '/',
      component: Notice,
      props: { text: 'Anyone may see this', button: 'My logbook', to: '/logbook' },
    },
    {
      path: '/logbook',
      component: Notice,
      props: () => ({ text: `Logbook of ${user.value}`, button: 'Start over', to: '/' }),
      meta: { needsUser: true },
    },
    { path: '/login', component: Login, props: ({ query }) => ({ next: query.next, onSignIn: signIn }) },
  ],
});

function signIn(name: string) {
  user.value = name;
}

router.beforeEach(({ meta, path }) => !meta.needsUser || !!user.value || `/login?next=${path}`);
void router.push('/');
