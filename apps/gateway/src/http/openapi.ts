import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule, type OpenAPIObject } from '@nestjs/swagger';

function describe(app: INestApplication): OpenAPIObject {
  const outline = new DocumentBuilder()
    .setTitle('Kapital')
    .setDescription('Regulatory capital and large exposures, as they happen.')
    .setVersion('1')
    .addBearerAuth({ type: 'http', bearerFormat: 'API key or OIDC token' })
    .build();
  const document = SwaggerModule.createDocument(app, outline);
  for (const [path, item] of Object.entries(document.paths)) {
    item.parameters = [...path.matchAll(/\{(\w+)\}/g)].map(([, name = '']) => ({
      name,
      in: 'path',
      required: true,
      schema: { type: 'string' },
    }));
  }
  return document;
}

/** The browsable reference at /docs, and the document itself at /docs/openapi.json. */
export function serveOpenApi(app: INestApplication): void {
  SwaggerModule.setup('docs', app, () => describe(app), {
    customSiteTitle: 'Kapital API',
    jsonDocumentUrl: 'docs/openapi.json',
    raw: ['json'],
    swaggerOptions: { validatorUrl: null },
  });
}
