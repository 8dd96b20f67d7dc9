import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import fastifyStatic from '@fastify/static';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyReply } from 'fastify';

const BUILT = join(__dirname, '..', 'dashboard');

const PAGE_HEADERS = { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-cache' };

async function sendPage(_request: unknown, reply: FastifyReply): Promise<FastifyReply> {
  return reply.headers(PAGE_HEADERS).send(await readFile(join(BUILT, 'index.html')));
}

/** Every view's address gives the same page. It holds no data, so it needs no token. */
export async function servePages(app: NestFastifyApplication): Promise<void> {
  if (!existsSync(BUILT)) return;
  const fastify = app.getHttpAdapter().getInstance();
  await fastify.register(fastifyStatic, {
    root: join(BUILT, 'assets'),
    prefix: '/assets/',
    decorateReply: false,
    // Their names hold a hash of their content.
    immutable: true,
    maxAge: '365d',
  });
  fastify.get('/', sendPage).get('/i/*', sendPage);
}
