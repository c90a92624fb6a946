/** The fonts and colours of the android look. */
import '@fontsource-variable/roboto/wght.css';
import '@fontsource-variable/roboto/wght-italic.css';
import './page.css';
import './android.css';
