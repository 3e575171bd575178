// A program that reads all of an embedded store, and changes nothing. It fails if the file is damaged.
import { ABORT } from "lmdb";
import { openFile } from "./embedded-file.js";

const database = openFile(process.argv[2] ?? "");
// Only a write reads the list of free pages.
database.transactionSync(() => {
  for (const { key } of [...database.getRange()]) database.removeSync(key);
  return ABORT;
});
await database.close();
