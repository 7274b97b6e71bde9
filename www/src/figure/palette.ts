// The core's tones as CSS. Each is a custom property, which the host page can set as `--arcscope-NAME`.

type Tone = [name: string, light: string, dark: string];

/** Filled in once a wasm module is there. */
export const palette = new CSSStyleSheet();

export function fillPalette(tones: Tone[]): void {
  const each = (write: (...tone: Tone) => string): string => tones.map((tone) => write(...tone)).join("");
  const defaults = (colour: (...tone: Tone) => string): string =>
    `:host,:root,.root{${each((name, light, dark) => `--_${name}:var(--arcscope-${name},${colour(name, light, dark)});`)}}`;
  // A browser without light-dark() cannot follow the colour scheme, so there the theme or the page's text sets the dark tones.
  const darkTones = each((name, _, dark) => `--_dark-${name}:${dark};`);
  palette.replaceSync(
    [
      each((name) => `svg .${name}{color:var(--_${name})}`),
      defaults((name, light) => `var(--_dark-${name},${light})`),
      `@media screen{:host([theme=dark]),.root.dark,[data-theme=dark]:root{${darkTones}}}`,
      `@media screen and (prefers-color-scheme:dark){:host([theme=auto]),[data-theme=auto]:root{${darkTones}}}`,
      `@supports (color:light-dark(red,red)){${defaults((_, light, dark) => `light-dark(${light},${dark})`)}}`,
    ].join(""),
  );
}
