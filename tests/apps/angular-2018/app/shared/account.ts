import * as settings from 'application-settings';

export class Account {
  get name(): string {
    return settings.getString('name', '');
  }

  set name(name: string) {
    settings.setString('name', name);
  }
}
