declare module "*.cfg" {
  const text: string;
  export default text;
}
declare module "*.pcfg" {
  const text: string;
  export default text;
}
declare module "*.ebnf" {
  const text: string;
  export default text;
}
declare module "*.y" {
  const text: string;
  export default text;
}
