// An `<arc-scope>` with the script that brings it alive: as a snippet for another page, or as a page of its own.
import { escape } from "../../api/escape.js";
import { bytesAt } from "../../runtime/assets.js";
import { notify } from "../notices.js";
import { attempt, copy, download } from "../output.js";

const SCRIPT = "arcscope-classic.js";
/** Addresses, names without a dot, and the names that are kept for one machine or one network. */
const PRIVATE_HOST = /^[\d.]+$|^[^.]*$|\.(localhost|local|lan|internal|test|home\.arpa)$/;

const scriptUrl = (): URL => new URL(SCRIPT, import.meta.url);

/** Only a published page has a script that other pages can point to. Otherwise the author hosts a copy. */
export async function copyEmbedCode(element: string): Promise<void> {
  const { protocol, hostname, href } = scriptUrl();
  const isPublished = protocol === "https:" && !PRIVATE_HOST.test(hostname) && !OFFLINE;
  await copy(`<script src="${isPublished ? href : SCRIPT}" defer></script>\n${element}\n`, "Embed code");
  if (isPublished) return;
  // Without a clipboard, the code is shown to be copied by hand.
  const subject = document.querySelector("#copy[open]") ? "The code" : "Embed code copied. It";
  notify(`${subject} shows the figure as it is, and comes alive with ${SCRIPT} beside your page.`, {
    label: `Download ${SCRIPT}`,
    act: attempt(async () => download(SCRIPT, await bytesAt(scriptUrl()))),
  });
}

export async function selfContainedPage(element: string, title: string | null | undefined): Promise<Blob> {
  const head = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title ?? "Dependency tree")}</title>
`;
  return new Blob([head, element, "\n<script>", await bytesAt(scriptUrl()), "</script>\n</html>\n"]);
}
