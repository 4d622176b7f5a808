/** The colours of code, light and dark. Listings and the editor both take theirs from here. */
export const syntaxColors = {
  background: { light: "#fffefb", dark: "#1e1d1b" },
  plain: { light: "#2a2622", dark: "#e2ddd3" },
  comment: { light: "#6b6459", dark: "#a39b8d" },
  keyword: { light: "#9c3418", dark: "#f0997a" },
  string: { light: "#2c6a35", dark: "#a3cf92" },
  constant: { light: "#7a3e9d", dark: "#d2aaf0" },
  type: { light: "#0d6570", dark: "#7fcdd0" },
  function: { light: "#24519e", dark: "#9bbdf5" },
} as const;
