/** The banner that stands in for the title of docs/index.md. */
export const homePage = {
  layout: "home",
  hero: {
    name: "incerta",
    text: "How sure can you be?",
    tagline: "A data file in, an estimate with its uncertainty out. In Node and in the browser.",
    actions: [
      { theme: "brand", text: "Get started", link: "/getting-started" },
      { theme: "alt", text: "Try it on your file", link: "/playground" },
      { theme: "alt", text: "Reference", link: "/reference/" },
    ],
  },
};
