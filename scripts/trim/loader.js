/** A webpack loader that makes `cuts` in a package's file. One that no longer fits fails the build. */
export default function trim(source) {
  return this.getOptions().cuts.reduce((text, [pattern, replacement]) => {
    if (!pattern.test(text)) throw new Error(`${this.resourcePath} no longer has ${pattern}`);
    return text.replace(pattern, replacement);
  }, source);
}
