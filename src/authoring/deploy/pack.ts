import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { createTar } from "nanotar";
import { statOf } from "../../files/stored-file.js";
import { packagePath, shippedText } from "../../installation.js";

function filesAt(path: string): string[] {
  const stats = statOf(packagePath(path));
  if (!stats?.isDirectory()) return stats ? [path] : [];
  return readdirSync(packagePath(path))
    .sort()
    .flatMap((name) => filesAt(`${path}/${name}`));
}

/**
 * This Steplist as npm would pack it, already built. `npm pack` itself would run the build, whose sources an installed
 * copy does not have.
 */
export function packSelf(): { name: string; bytes: Uint8Array; engines: { node: string } } {
  const { scripts: _, devDependencies: __, ...manifest } = JSON.parse(shippedText("package.json"));
  const entry = (path: string, data: Uint8Array | string): Parameters<typeof createTar>[0][number] => ({
    name: `package/${path}`,
    data,
    attrs: { mode: path === manifest.bin.steplist ? "755" : "644", mtime: Date.UTC(2000, 0) },
  });
  const files = [...manifest.files, "LICENSE", "README.md"].flatMap(filesAt);
  const tar = createTar([
    entry("package.json", JSON.stringify(manifest, null, 2)),
    ...files.map((path) => entry(path, readFileSync(packagePath(path)))),
  ]);
  return { name: `steplist-${manifest.version}.tgz`, bytes: gzipSync(tar), engines: manifest.engines };
}
