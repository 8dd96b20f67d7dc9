import type { GatewayPart } from '../part';
import { BrowseController } from './browse.controller';
import { servePages } from './pages';
import { UploadsController } from './uploads.controller';

export const DASHBOARD: GatewayPart = { controllers: [BrowseController, UploadsController], configure: servePages };
