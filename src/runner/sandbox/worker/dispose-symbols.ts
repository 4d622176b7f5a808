// Compiled `using` needs these, even where the engine has none.
for (const name of ["dispose", "asyncDispose"]) {
  if (!(name in Symbol)) Object.assign(Symbol, { [name]: Symbol(`Symbol.${name}`) });
}
