// The thread that runs Asciidoctor. It reads no file: each include is asked of the reader.
import { once } from "node:events";
import { workerData } from "node:worker_threads";
import {
  Extensions,
  IncludeProcessor,
  LoggerManager,
  load,
  MemoryLogger,
  type PreprocessorReader,
} from "@asciidoctor/core";
import { TreeConverter } from "./converter.js";
import type { AsciidocBlock, AsciidocJob, FromWorker, IncludeAnswer, ParsedAsciidoc, ThreadLink } from "./messages.js";

const { port, sent } = workerData as ThreadLink;

/** Each of these would change the HTML that we read back, so no page may set it. */
const LOCKED = {
  "source-highlighter": null,
  icons: null,
  "data-uri": null,
  outfilesuffix: ".adoc",
  relfilesuffix: ".adoc",
  backend: "html5",
};

function send(message: FromWorker): void {
  port.postMessage(message);
  Atomics.add(sent, 0, 1);
  Atomics.notify(sent, 0);
}

async function reply<Message>(): Promise<Message> {
  return (await once(port, "message"))[0];
}

class AskedIncludes extends IncludeProcessor {
  override handles(): boolean {
    return true;
  }

  override async process(
    _: unknown,
    reader: PreprocessorReader,
    target: string,
    attributes: Record<string, string>,
  ): Promise<void> {
    const files = [...reader.includeStack.map(([, file]: unknown[]) => file), reader.file].slice(1).map(String);
    send({ include: { target, attributes: { ...attributes }, files, line: Math.max(1, reader.lineno - 1) } });
    const { text, file, line } = await reply<IncludeAnswer>();
    if (text !== "") reader.pushInclude(text, file, file, line, attributes);
  }
}

async function parse({ text, attributes }: AsciidocJob): Promise<ParsedAsciidoc> {
  const converter = new TreeConverter("html5", { htmlsyntax: "html" });
  const logger = MemoryLogger.create();
  // Inside a list or a table, its warnings go to these.
  LoggerManager.setLogger(logger);
  console.warn = (message) => logger.warn(message);
  console.error = (message) => logger.error(message);
  const extension_registry = Extensions.create();
  extension_registry.includeProcessor(new AskedIncludes());
  const options = { safe: "secure", sourcemap: true, converter, logger, extension_registry };
  const parsed = await load(text, { ...options, attributes: { ...attributes, ...LOCKED } });
  const [document] = converter.blocksIn(String(await parsed.convert({ standalone: false })));
  const complaints = logger.getMessages().filter(({ severity }) => severity !== "INFO" && severity !== "DEBUG");
  return {
    document: document as AsciidocBlock,
    complaints: complaints.map(({ text: words, sourceLocation }) => ({
      text: words,
      file: sourceLocation?.file,
      line: sourceLocation?.lineno,
    })),
  };
}

send({ isReady: true });
while (true) {
  const job = await reply<AsciidocJob>();
  send(
    await parse(job).then(
      (outcome) => ({ outcome }),
      (thrown) => ({ fault: String(thrown) }),
    ),
  );
}
