/** The fonts and colours of the ios look. */
import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/inter/wght-italic.css';
import './page.css';
import './ios.css';
