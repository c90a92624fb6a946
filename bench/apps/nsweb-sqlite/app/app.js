import { Application, knownFolders, Label } from '@nativescript/core';
import Sqlite from 'nativescript-sqlite';

globalThis.openDatabase = () => new Sqlite('bench.db');
// A commit is answered from the journal. A write after it resolves only once IndexedDB has both.
globalThis.whenStored = () => knownFolders.documents().getFile('mark').writeText('');
Application.run({ create: () => new Label() });
