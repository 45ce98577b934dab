import { analysisHandler, runWorker } from '@steelspan/messaging';
import { Store } from '@steelspan/store';

await runWorker({
  name: 'splice-service',
  openStore: Store.open,
  thread: new URL('./engine.thread.js', import.meta.url),
  // A search is made of closures, which are compiled again after each full collection. With no cache, there is room for fewer.
  threadFlags: ['--initial-old-space-size=192'],
  handlers: () => ({ 'splice-analysis': analysisHandler }),
});
