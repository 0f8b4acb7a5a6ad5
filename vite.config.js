// `vite build` makes the hosted site. `--mode offline` adds the whole app as one file.
import { defaultClientConditions, defineConfig } from "vite";

/** @returns {import("vite").Plugin} */
function singleFile() {
  return {
    name: "single-file",
    enforce: "post",
    generateBundle(_, bundle) {
      /** @param {string} ending */
      const take = (ending) =>
        Object.values(bundle)
          .filter((file) => file.fileName.endsWith(ending))
          .map((file) => {
            delete bundle[file.fileName];
            return file.type === "chunk" ? file.code : String(file.source);
          })
          .join("\n");
      const script = take(".js").replace(/<(?=\/script|!--)/gi, "\\x3c");
      const inlined = `<style>${take(".css")}</style><script type="module">${script}</script></head>`;
      const page = take(".html").replace(/<script type="module".*?<\/script>|<link rel="stylesheet".*?>/g, "");
      this.emitFile({ type: "asset", fileName: "greedy-codes.html", source: page.replace("</head>", () => inlined) });
    },
  };
}

export default defineConfig(({ mode }) => {
  const offline = mode === "offline";
  return {
    // Relative addresses let the site sit in any folder of any host.
    base: "./",
    publicDir: false,
    resolve: { conditions: offline ? ["offline", ...defaultClientConditions] : undefined },
    plugins: offline ? [singleFile()] : [],
    build: {
      emptyOutDir: !offline,
      cssCodeSplit: !offline,
      modulePreload: offline ? false : { polyfill: false },
      chunkSizeWarningLimit: offline ? 2000 : 500,
      rolldownOptions: offline ? { output: { codeSplitting: false } } : {},
    },
  };
});
