/** The web implementation of nativescript-ui-autocomplete: a text field, with its suggestions below it. */
import {
  Builder,
  Button,
  CSSType,
  GridLayout,
  Image,
  Label,
  ScrollView,
  StackLayout,
  TextField,
  type View,
  WrapLayout,
} from '@nativescript/core';
import { named } from '../_shared/enums.ts';
import { describedBy, Part, PartOwner } from '../_shared/parts.ts';
import { unhonouredProperties } from '../_shared/unhonoured.ts';
import { amount, defineEvents, defineProperties, emit, flag, plain } from '../_shared/properties.ts';

export const AutoCompleteDisplayMode = named('Tokens Plain');
export const AutoCompleteSuggestMode = named('Suggest Append SuggestAppend');
export const AutoCompleteLayoutMode = named('Horizontal Wrap');
export const AutoCompleteCompletionMode = named('StartsWith Contains');
export const AutoCompleteViewType = named('ItemView');
// Their names before version 4.
export {
  AutoCompleteCompletionMode as CompletionMode,
  AutoCompleteDisplayMode as DisplayMode,
  AutoCompleteLayoutMode as LayoutMode,
  AutoCompleteSuggestMode as SuggestMode,
  AutoCompleteViewType as AutoCompleteViewTypes,
};
export const knownTemplates = named('suggestionItemTemplate');

const MOST_SUGGESTIONS = 50;
const LIST_HEIGHT_DIP = 200;

export class TokenModel {
  constructor(
    public text: string,
    public image?: string,
  ) {}
}

export class SuggestionView extends Part {
  declare suggestionViewHeight?: number;
  declare suggestionItemTemplate?: string;
}

export class RadAutoCompleteTextView extends PartOwner {
  declare items: unknown;
  declare text: string;
  declare hint?: string;
  declare readOnly: boolean;
  declare displayMode?: string;
  declare completionMode?: string;
  declare minimumCharactersToSearch: number;
  declare noResultsText: string;
  declare suggestionView?: SuggestionView;
  declare showCloseButton: boolean;
  declare closeButtonImageSrc?: string;
  loadSuggestionsAsync?: (text: string) => Promise<TokenModel[]>;
  itemViewLoader?: (viewType: string) => View | undefined;
  filteredItems: TokenModel[] = [];
  selectedTokens: TokenModel[] = [];
  readonly field = new TextField();
  private readonly chips = new WrapLayout();
  private readonly clearer = Object.assign(new GridLayout(), {
    col: 1,
    width: 36,
    rows: 'auto',
    verticalAlignment: 'middle',
    accessibilityRole: 'button',
    accessibilityLabel: 'Clear',
  });
  private readonly list = new StackLayout();
  private readonly scroller = Object.assign(new ScrollView(), {
    content: this.list,
    visibility: 'collapse' as string,
  });

  constructor() {
    super();
    const column = new StackLayout();
    const line = Object.assign(new GridLayout(), { columns: '*, auto', rows: 'auto' });
    for (const view of [this.field, this.clearer]) line.addChild(view as View);
    for (const view of [this.chips, line, this.scroller]) column.addChild(view as View);
    this.showInner(column);
    this.field.on('textChange', () => {
      if (this.field.text === this.text) return;
      emit(this, 'textChanged', { text: (this.text = this.field.text) });
      void this.suggest(this.text);
    });
    this.clearer.on('tap', () => this.resetAutoComplete());
    this.field.on('focus', () => emit(this, 'focus'));
    this.field.on('blur', () => emit(this, 'blur'));
    this.field.on('returnPress', () => this.filteredItems[0] && this.choose(this.filteredItems[0]));
  }

  /** The list closes when the user turns to another control. */
  override createNativeView(): HTMLElement {
    const element = super.createNativeView() as HTMLElement;
    element.addEventListener('focusout', ({ relatedTarget }) => {
      if (relatedTarget && !element.contains(relatedTarget as Node)) this.scroller.visibility = 'collapse';
    });
    return element;
  }

  tokens = (): TokenModel[] => [...this.selectedTokens];
  tokenAtIndex = (index: number): TokenModel => this.selectedTokens[index];
  addToken = (token: TokenModel): void => this.insertTokenAtIndex(token, this.selectedTokens.length);
  removeToken = (token: TokenModel): void =>
    this.removeTokenAtIndex(this.selectedTokens.findIndex(({ text }) => text === token.text));
  removeAllTokens = (): void => this.tokens().forEach(this.removeToken);

  insertTokenAtIndex(token: TokenModel, index: number): void {
    const chip = Object.assign(new Button(), {
      text: `${token.text} ×`,
      accessibilityLabel: `Remove ${token.text}`,
      padding: '10 14',
    });
    chip.on('tap', () => this.readOnly || this.removeToken(token));
    this.selectedTokens.splice(index, 0, token);
    this.chips.insertChild(chip, index);
    this.redraw();
    emit(this, 'tokenAdded', { token, text: token.text });
  }

  removeTokenAtIndex(index: number): void {
    if (!this.selectedTokens[index]) return;
    const [token] = this.selectedTokens.splice(index, 1);
    this.chips.removeChild(this.chips.getChildAt(index));
    this.redraw();
    emit(this, 'tokenRemoved', { token, text: token.text });
  }

  resetAutoComplete(): void {
    this.removeAllTokens();
    this.text = '';
    void this.suggest('');
  }

  /** Its name before version 4. */
  resetAutocomplete(): void {
    this.resetAutoComplete();
  }

  override focus(): boolean {
    return this.field.focus();
  }

  dismissSoftInput(): void {
    this.field.dismissSoftInput();
    this.scroller.visibility = 'collapse';
  }

  protected rebuild(): void {
    Object.assign(this.field, { hint: this.hint ?? '', editable: !this.readOnly });
    const src = this.closeButtonImageSrc;
    const sign = src
      ? Object.assign(new Image(), { src, width: 20 })
      : Object.assign(new Label(), { text: '×', fontSize: 20 });
    this.clearer.removeChildren();
    this.clearer.addChild(
      Object.assign(sign, { horizontalAlignment: 'center', verticalAlignment: 'middle' }),
    );
    const hasContent = !!this.text || this.selectedTokens.length > 0;
    Object.assign(this.clearer, {
      visibility: this.showCloseButton && hasContent && !this.readOnly ? 'visible' : 'collapse',
    });
  }

  private async suggest(text: string): Promise<void> {
    const typed = text.toLowerCase();
    const isLongEnough = text.length >= Math.max(this.minimumCharactersToSearch, 1);
    const all = !isLongEnough
      ? []
      : ((await this.loadSuggestionsAsync?.(text)) ?? this.listOf<TokenModel>(this.items));
    if (text && text !== this.text) return;
    this.filteredItems = all.filter((token) =>
      token.text.toLowerCase()[this.completionMode === 'Contains' ? 'includes' : 'startsWith'](typed),
    );
    this.list.removeChildren();
    for (const [index, token] of this.filteredItems.slice(0, MOST_SUGGESTIONS).entries())
      this.list.addChild(this.rowOf(token, index));
    if (this.filteredItems.length === 0)
      this.list.addChild(Object.assign(new Label(), { text: this.noResultsText, padding: 12 }));
    Object.assign(this.scroller, {
      maxHeight: Number(this.suggestionView?.suggestionViewHeight) || LIST_HEIGHT_DIP,
      visibility: isLongEnough ? 'visible' : 'collapse',
    });
    if (isLongEnough) emit(this, 'suggestionViewBecameVisible');
  }

  private rowOf(token: TokenModel, index: number): View {
    const template = this.suggestionView?.suggestionItemTemplate;
    const own =
      this.itemViewLoader?.(AutoCompleteViewType.ItemView) ??
      (template ? Builder.parse(template, this) : undefined);
    const loading = { eventName: 'itemLoading', object: this, index, data: token, view: own };
    if (own) own.bindingContext = token;
    this.notify(loading);
    const row = Object.assign(new StackLayout(), { accessibilityRole: 'button' });
    row.addChild(loading.view ?? Object.assign(new Label(), { text: token.text, padding: 12 }));
    row.on('tap', () => this.choose(token));
    return row;
  }

  private choose(token: TokenModel): void {
    const hasTokens = this.displayMode === AutoCompleteDisplayMode.Tokens;
    this.text = hasTokens ? '' : token.text;
    if (hasTokens) this.addToken(token);
    void this.suggest('');
    emit(this, 'didAutoComplete', { token, text: token.text });
  }
}
CSSType('RadAutoCompleteTextView')(RadAutoCompleteTextView);

defineEvents(
  RadAutoCompleteTextView,
  'focus blur tokenRemoved tokenAdded tokenSelected tokenDeselected didAutoComplete textChanged suggestionViewBecameVisible itemLoading',
);
describedBy(
  RadAutoCompleteTextView,
  'items hint displayMode completionMode suggestionView closeButtonImageSrc',
  {
    showCloseButton: flag(true),
    readOnly: flag(),
    minimumCharactersToSearch: amount(1),
    noResultsText: plain('No results found'),
  },
);
defineProperties(RadAutoCompleteTextView, { text: plain('') }, (view) => {
  view.field.text = view.text;
  view.redraw();
});
unhonouredProperties(RadAutoCompleteTextView, 'RadAutoCompleteTextView', 'tokenItemSpacing');
