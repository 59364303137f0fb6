/**
 * Gives an element the focus if the control that had it has gone. It never takes the focus from another
 * control, or from the grid, where the user may be typing.
 */
export function rescueFocus(element: HTMLElement | null | undefined): void {
  const { activeElement, body } = document;
  const lost = activeElement === body || activeElement?.checkVisibility?.() === false;
  if (lost && document.hasFocus()) element?.focus({ preventScroll: true });
}
