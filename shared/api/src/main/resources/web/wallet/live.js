import { refresh } from '../common/panels.js';
import { SECOND } from '../common/times.js';
import { api } from './api.js';
import { refreshAfterLag } from './just-made.js';

const PING_MS = 30 * SECOND;
const MAX_BACKOFF_MS = 30 * SECOND;

/** A burst of events causes one refresh in this time, which keeps a busy account within its rate. */
const GATHER_MS = SECOND / 2;

/**
 * Refreshes the page whenever something happens to the account. Each failure to connect refreshes
 * it too, so the page polls where WebSockets are blocked.
 * @param {(live: boolean) => void} onChange
 */
export function listen(onChange) {
  let backoffMs = SECOND;
  let gathering = false;

  function refreshSoon() {
    if (gathering) return;
    gathering = true;
    setTimeout(() => {
      gathering = false;
      if (!document.hidden) refresh();
    }, GATHER_MS);
  }

  function reconnect() {
    onChange(false);
    refreshSoon();
    setTimeout(connect, backoffMs * (1 + Math.random() / 2));
    backoffMs = Math.min(2 * backoffMs, MAX_BACKOFF_MS);
  }

  async function connect() {
    try {
      /** @type {{ url: string }} */
      const ticket = await api.call('POST', '/api/notifications/ticket');
      attend(new WebSocket(ticket.url));
    } catch {
      reconnect();
    }
  }

  /** @param {WebSocket} socket */
  function attend(socket) {
    let answered = true;
    const pings = setInterval(() => {
      if (!answered || socket.readyState !== WebSocket.OPEN) return drop();
      answered = false;
      socket.send('ping');
    }, PING_MS);

    function drop() {
      clearInterval(pings);
      socket.onclose = null;
      socket.close();
      reconnect();
    }

    socket.onopen = () => {
      onChange(true);
      refreshSoon();
    };
    socket.onmessage = ({ data }) => {
      answered = true;
      backoffMs = SECOND;
      if (JSON.parse(data).type === 'pong') return;
      // If the session has ended, the refresh finds that out too.
      refreshSoon();
      refreshAfterLag();
    };
    socket.onclose = drop;
  }

  connect();
}
