declare module "assert/" {
  const assert: { strict: object };
  export default assert;
}
