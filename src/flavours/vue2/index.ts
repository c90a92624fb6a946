/** Has nativescript-vue 2 use the `template:` strings that the bundler has compiled, its own among them. */
import Vue from 'nativescript-vue';
import { compiledOf } from '../vue/compiled.ts';
import type { Template } from './template.ts';

const { $mount } = Vue.prototype;

Vue.prototype.$mount = function (...args) {
  const options = this.$options;
  if (!options.render && !options.delimiters) Object.assign(options, compiledOf<Template>(options.template));
  return $mount.apply(this, args);
};
