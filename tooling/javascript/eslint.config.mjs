import { createRequire } from "node:module";

const require = createRequire(new URL("../../.tools/node/", import.meta.url));

export default [
  require("@eslint/js").configs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: {
      // TypeScript's checker knows the browser's globals, and finds an unknown name.
      "no-undef": "off",
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
      // Names and reasons stay text.
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML", "setHTMLUnsafe"].map(
          (property) => ({ property }),
        ),
      ],
    },
  },
  {
    files: ["**/card/*.js"],
    rules: {
      // The card loads its own modules, all at once, and fetches nothing else.
      "no-restricted-imports": ["error", { patterns: [{ regex: "^(?!\\./\\w+\\.js$)" }] }],
      "no-restricted-syntax": ["error", "ImportExpression"],
      "no-restricted-globals": ["error", "fetch", "XMLHttpRequest"],
    },
  },
];
