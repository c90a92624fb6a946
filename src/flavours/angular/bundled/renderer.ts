/** Renderer, which Renderer2 replaced in 4 and which was removed in 9. */
import { inject, Renderer2 } from '@angular/core';

type Listener = (event: unknown) => boolean | void;

export class Renderer {
  /** By this, Angular makes one for each element that asks, as it does a Renderer2. */
  static __NG_ELEMENT_ID__ = (): Renderer => new Renderer(inject(Renderer2));

  constructor(private readonly renderer: Renderer2) {}

  selectRootElement(selector: unknown): unknown {
    return this.renderer.selectRootElement(selector);
  }

  createElement(parent: unknown, name: string): unknown {
    return this.appended(parent, this.renderer.createElement(name));
  }

  createText(parent: unknown, text: string): unknown {
    return this.appended(parent, this.renderer.createText(text));
  }

  projectNodes(parent: unknown, nodes: unknown[]): void {
    for (const node of nodes) this.appended(parent, node);
  }

  detachView(nodes: unknown[]): void {
    for (const node of nodes) this.renderer.removeChild(this.renderer.parentNode(node), node);
  }

  listen(element: unknown, event: string, listener: Listener): () => void {
    return this.renderer.listen(element, event, listener);
  }

  setElementProperty(element: unknown, name: string, value: unknown): void {
    this.renderer.setProperty(element, name, value);
  }

  setElementAttribute(element: unknown, name: string, value?: string | null): void {
    if (value == null) this.renderer.removeAttribute(element, name);
    else this.renderer.setAttribute(element, name, value);
  }

  setElementClass(element: unknown, name: string, isAdded: boolean): void {
    this.renderer[isAdded ? 'addClass' : 'removeClass'](element, name);
  }

  setElementStyle(element: unknown, name: string, value?: string | null): void {
    if (value == null) this.renderer.removeStyle(element, name);
    else this.renderer.setStyle(element, name, value);
  }

  invokeElementMethod(element: Record<string, (...args: unknown[]) => void>, name: string, args = []): void {
    element[name](...args);
  }

  setText(node: unknown, text: string): void {
    this.renderer.setValue(node, text);
  }

  private appended(parent: unknown, node: unknown): unknown {
    if (parent) this.renderer.appendChild(parent, node);
    return node;
  }
}
