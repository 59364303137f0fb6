let lastFocused: Element | undefined;
document.addEventListener("focusin", ({ target }) => (lastFocused = target as Element));

/**
 * Gives an element the focus if the control that had it has gone. It never takes the focus from another
 * control, or from the grid, where the user may be typing.
 */
export function rescueFocus(element: HTMLElement | null | undefined): void {
  const gone = lastFocused && (!lastFocused.isConnected || lastFocused.closest("[hidden]"));
  if (gone && document.hasFocus()) element?.focus({ preventScroll: true });
}
