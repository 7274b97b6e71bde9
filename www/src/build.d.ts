// What the build supplies.

/** True in the one-file page and the classic script, which hold every asset, gzipped and in base64. */
declare const OFFLINE: boolean;
/** The classic script's assets, by name. The one-file page has a data block for each. */
declare const CARRIED: Record<string, string> | undefined;
/** Whether this script may run in Node. */
declare const READS_DISK: boolean;

/** The minified text of a style sheet that is named like this. */
declare module "*.sheet.css" {
  const text: string;
  export default text;
}
