import js from "@eslint/js";

export default [
  { ignores: [".venv*", "build"] },
  js.configs.recommended,
  { rules: { "no-undef": "off" } }, // The type checker knows the names.
  {
    ignores: ["checker/report/templates/*"], // The report's script unpacks markup that is ours.
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-new-func": "error",
      "no-var": "error",
      "prefer-const": "error",
      // Users' text stays text.
      "no-restricted-syntax": [
        "error",
        "Identifier[name=/^(innerHTML|outerHTML|insertAdjacentHTML|srcdoc|setHTMLUnsafe)$/]",
      ],
    },
  },
];
