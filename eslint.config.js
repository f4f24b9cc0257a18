import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

export default defineConfig(
  globalIgnores([".tools", "target", "**/dist", "bench/out", "test-results"]),
  js.configs.recommended,
  typescript.configs.strict,
  {
    files: ["scripts/**", "web/**"],
    ignores: ["**/*.test.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": "error" },
  },
);
