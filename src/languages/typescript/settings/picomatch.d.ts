// The package comes with no types. This is the part that we use.

declare module "picomatch/posix" {
  export default function picomatch(
    globs: readonly string[],
    options: { dot: boolean; ignore: readonly string[] },
  ): (path: string) => boolean;
}
