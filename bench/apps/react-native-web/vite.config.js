export default ({ command }) => ({
  define: { global: 'globalThis', __DEV__: command === 'serve' },
  resolve: { alias: { 'react-native': 'react-native-web' }, extensions: ['.web.js', '.js', '.jsx', '.mjs'] },
  optimizeDeps: {
    rolldownOptions: { shimMissingExports: true, resolve: { extensions: ['.web.js', '.js', '.mjs'] } },
  },
  build: { rolldownOptions: { shimMissingExports: true } },
});
