import Vue from 'nativescript-vue';
import VueRouter from 'vue-router';

Vue.use(VueRouter);

const session = Vue.observable({ user: '' });

const Welcome = {
  template: `
    <StackLayout class="sheet">
      <Label text="Anyone may see this" class="lead" />
      <Button text="My logbook" class="key" @tap="$router.push('/logbook').catch(() => {})" />
    </StackLayout>`,
};

const Logbook = {
  data: () => session,
  template: `
    <StackLayout class="sheet">
      <Label class="lead">Logbook of {{ user }}</Label>
      <Button text="Start over" class="key" @tap="$router.push('/')" />
    </StackLayout>`,
};

const Login = {
  data: () => session,
  template: `
    <StackLayout class="sheet">
      <TextField v-model.trim="user" hint="Any name" class="field" />
      <Button text="Sign in" class="key" :isEnabled="user !== ''" @tap="$router.replace($route.query.next)" />
    </StackLayout>`,
};

export const router = new VueRouter({
  routes: [
    { path: '/', component: Welcome },
    { path: '/login', component: Login },
    { path: '/logbook', component: Logbook, meta: { isPrivate: true } },
  ],
});

router.beforeEach((to, from, next) => {
  if (to.meta.isPrivate && !session.user) next({ path: '/login', query: { next: to.path } });
  else next();
});
router.push('/');
