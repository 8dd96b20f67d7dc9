import { QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { QUERIES } from './api/queries';
import { acceptTokenLinks } from './api/session';
import { App } from './shell/app';
import './styles/theme.css';
import './styles/frame.css';
import './styles/content.css';
import './styles/figures.css';
import './styles/tables.css';
import './styles/controls.css';

acceptTokenLinks();
createRoot(document.getElementById('root') as HTMLElement).render(
  <QueryClientProvider client={QUERIES}>
    <App />
  </QueryClientProvider>,
);
