import js from "@eslint/js";

export default [
  { ignores: [".venv*", "build", "checker/report/templates"] },
  js.configs.recommended,
  {
    rules: {
      "no-undef": "off", // The type checker knows the names.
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
