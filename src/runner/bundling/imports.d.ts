declare module "*?script-text" {
  const text: string;
  export default text;
}

declare module "prebuilt:*" {
  const address: string;
  export default address;
}
