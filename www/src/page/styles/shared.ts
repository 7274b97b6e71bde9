// The rules that the page has in common with the widget.
import controlSheet from "../../figure/controls.sheet.css";
import figureSheet from "../../figure/figure.sheet.css";

/** In a layer, so that the page's own rules win. */
export const SHARED_RULES = `@layer controls { ${controlSheet} ${figureSheet} }`;
