// The peer for downloads: @fastify/static and nothing else. Arguments: FOLDER --port PORT
import fastifyStatic from "@fastify/static";
import fastify from "fastify";

const [root, , port] = process.argv.slice(2);
fastify()
  .register(fastifyStatic, { root, prefix: "/_downloads/" })
  .get("/health", (_, reply) => void reply.send("ok"))
  .listen({ port: Number(port), host: "127.0.0.1" });
