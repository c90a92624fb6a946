/** Prepares nativescript-vue 3 before the app's entry runs. */
import { useCompiledStrings } from './strings.ts';

useCompiledStrings();
