// What the benchmark adds to every page, the same on both sides. It is sent as text, so it can import nothing.

export function installProbes() {
  /** Resolves once the browser has drawn the next frame. */
  globalThis.afterFrame = () =>
    new Promise((resolve) =>
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = resolve;
        port2.postMessage(0);
      }),
    );

  /** The first element that holds just this text. */
  globalThis.withText = (text) => {
    const texts = document.createTreeWalker(document, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) if (texts.currentNode.data === text) return texts.currentNode.parentElement;
    return undefined;
  };

  globalThis.isOnScreen = (element) => {
    const box = element?.getBoundingClientRect();
    return (
      box?.width > 0 && box.height > 0 && box.bottom > 0 && box.top < innerHeight && box.left < innerWidth
    );
  };

  /** Gives the time at the end of the first frame that shows the text, or in which its element passes `test`. */
  globalThis.whenDrawn = async (text, test = isOnScreen) => {
    for (;;) {
      let isInFrame = false;
      // Looked for within the frame too: what a later task adds has not been drawn yet.
      const drawn = afterFrame();
      requestAnimationFrame(() => {
        const probe = new ResizeObserver(() => {
          isInFrame = test(withText(text));
          probe.disconnect();
        });
        probe.observe(document.documentElement);
      });
      await drawn;
      if (isInFrame) return performance.now();
    }
  };

  globalThis.scrollerOf = (element) =>
    element.scrollHeight > element.clientHeight + 100 ? element : scrollerOf(element.parentElement);

  // A row near the bottom, so that the screen is full.
  if (location.search === '') globalThis.firstScreen = whenDrawn('Detail 11');
}
