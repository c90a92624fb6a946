import { initialize } from '@ionic/core/components';
import { defineCustomElement as defineApp } from '@ionic/core/components/ion-app.js';
import { defineCustomElement as defineBackButton } from '@ionic/core/components/ion-back-button.js';
import { defineCustomElement as defineButtons } from '@ionic/core/components/ion-buttons.js';
import { defineCustomElement as defineContent } from '@ionic/core/components/ion-content.js';
import { defineCustomElement as defineHeader } from '@ionic/core/components/ion-header.js';
import { defineCustomElement as defineItem } from '@ionic/core/components/ion-item.js';
import { defineCustomElement as defineItemOption } from '@ionic/core/components/ion-item-option.js';
import { defineCustomElement as defineItemOptions } from '@ionic/core/components/ion-item-options.js';
import { defineCustomElement as defineItemSliding } from '@ionic/core/components/ion-item-sliding.js';
import { defineCustomElement as defineLabel } from '@ionic/core/components/ion-label.js';
import { defineCustomElement as defineList } from '@ionic/core/components/ion-list.js';
import { defineCustomElement as defineNav } from '@ionic/core/components/ion-nav.js';
import { defineCustomElement as defineTitle } from '@ionic/core/components/ion-title.js';
import { defineCustomElement as defineToolbar } from '@ionic/core/components/ion-toolbar.js';
import '@ionic/core/css/core.css';
import '@ionic/core/css/structure.css';
import { makeItems } from '../items.js';

initialize({ mode: 'ios' });
for (const define of [
  defineApp,
  defineBackButton,
  defineButtons,
  defineContent,
  defineHeader,
  defineItem,
  defineItemOption,
  defineItemOptions,
  defineItemSliding,
  defineLabel,
  defineList,
  defineNav,
  defineTitle,
  defineToolbar,
])
  define();

const items = makeItems(20);
const label = ({ title, detail }) => `<ion-label><h2>${title}</h2><p>${detail}</p></ion-label>`;
const header = (title) =>
  `<ion-header><ion-toolbar><ion-buttons slot="start"><ion-back-button></ion-back-button></ion-buttons><ion-title>${title}</ion-title></ion-toolbar></ion-header>`;
const slidingRow = (item) => `<ion-item-sliding><ion-item>${label(item)}</ion-item>
  <ion-item-options><ion-item-option style="width: 160px">Delete</ion-item-option></ion-item-options></ion-item-sliding>`;

customElements.define(
  'list-page',
  class extends HTMLElement {
    connectedCallback() {
      this.innerHTML = `${header('Items')}<ion-content><ion-list>${items.map((item) => `<ion-item button>${label(item)}</ion-item>`).join('')}</ion-list></ion-content>`;
      this.querySelectorAll('ion-item').forEach((row, index) =>
        row.addEventListener('click', () =>
          this.closest('ion-nav').push('detail-page', { item: items[index] }),
        ),
      );
    }
  },
);

customElements.define(
  'detail-page',
  class extends HTMLElement {
    connectedCallback() {
      this.innerHTML = `${header(this.item.title)}<ion-content><h2>Opened</h2><p>${this.item.detail}</p></ion-content>`;
    }
  },
);

document.querySelector('ion-app').innerHTML =
  location.search === '?swipe'
    ? `<ion-content><ion-list>${items.map(slidingRow).join('')}</ion-list></ion-content>`
    : '<ion-nav root="list-page"></ion-nav>';
