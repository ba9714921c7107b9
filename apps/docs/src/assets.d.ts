// What Vite adds to modules: style sheets, `?raw` and `import.meta.env`.
/// <reference types="vitepress/client" />
