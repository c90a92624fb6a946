export { onUndo } from './actions';
