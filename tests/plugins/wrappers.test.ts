// The plugins' own Angular wrappers, on top of the web implementations, in an app that runs on the bundled Angular.
import { appOn } from '../support/installs.ts';
import { expect, test } from '../support/lab.ts';

test.use({
  mode: 'build',
  ...appOn('plugins', {
    'package.json': JSON.stringify({
      name: 'wrappers',
      main: 'app/main.ts',
      dependencies: {
        '@angular/core': '~8.2.0',
        'nativescript-angular': '~8.2.0',
        'tns-core-modules': '~6.5.0',
      },
    }),
    'app/app.js': null,
    'app/app-root.xml': null,
    'app/main-page.xml': null,
    'app/main.ts': `
      import { platformNativeScriptDynamic } from 'nativescript-angular/platform';
      import { NativeScriptModule } from 'nativescript-angular/nativescript.module';
      import { Component, NgModule, NO_ERRORS_SCHEMA } from '@angular/core';
      import { TNSCheckBoxModule } from '@nstudio/nativescript-checkbox/angular';
      import { NativeScriptFormsModule } from 'nativescript-angular/forms';
      import { MaskedTextFieldModule } from 'nativescript-masked-text-field/angular';
      import { NgShadowModule } from 'nativescript-ngx-shadow';
      import { NativeScriptUIChartModule } from 'nativescript-ui-chart/angular';
      import { NativeScriptUIDataFormModule } from 'nativescript-ui-dataform/angular';

      @Component({
        selector: 'app',
        template: \`<GridLayout rows="auto, auto, 200, *, auto, auto">
          <CheckBox text="Agree" [(ngModel)]="agreed"></CheckBox>
          <Label row="1" id="raised" [text]="'Agreed: ' + agreed" shadow="4"></Label>
          <RadPieChart row="2"><PieSeries tkPieSeries [items]="sales" valueProperty="sum" legendLabel="town"></PieSeries></RadPieChart>
          <RadDataForm row="3" [source]="sales[0]">
            <TKEntityProperty tkDataFormProperty name="town" displayName="Place"></TKEntityProperty>
          </RadDataForm>
          <MaskedTextField row="4" hint="Code" mask="00-00" [(ngModel)]="code"></MaskedTextField>
          <Label row="5" [text]="'Code ' + code"></Label>
        </GridLayout>\`,
      })
      class Root {
        agreed = false;
        code = '';
        sales = [{ town: 'Oslo', sum: 2 }];
      }

      @NgModule({
        bootstrap: [Root],
        declarations: [Root],
        imports: [NativeScriptModule, NativeScriptFormsModule, MaskedTextFieldModule, TNSCheckBoxModule, NgShadowModule, NativeScriptUIChartModule, NativeScriptUIDataFormModule],
        schemas: [NO_ERRORS_SCHEMA],
      })
      class Main {}
      platformNativeScriptDynamic().bootstrapModule(Main);`,
  }),
});

test('a check box, a shadow, a chart, a data form and a masked field work through their Angular modules', async ({
  app,
  page,
}) => {
  await app.tap('Agree');
  await expect(app.view('Agreed: true')).not.toHaveCSS('box-shadow', 'none');
  await expect(page.getByRole('img')).toHaveAccessibleName('Chart: Oslo');
  await expect(page.getByLabel('Place')).toHaveValue('Oslo');
  await page.getByPlaceholder('Code').press('Home');
  await page.keyboard.type('123');
  await expect(app.view('Code 12-3_')).toBeVisible();
});
