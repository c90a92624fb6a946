/** The web implementation of nativescript-grid-view. */
import { CSSType } from '@nativescript/core';
import { CollectionView } from '../@nativescript-community/ui-collectionview/index.ts';

export const knownTemplates = { itemTemplate: 'itemTemplate' };
export const knownMultiTemplates = { itemTemplates: 'itemTemplates' };

export class GridView extends CollectionView {}
CSSType('GridView')(GridView);
